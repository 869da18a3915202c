#include "core/io/format_list.h"
#include "core/io/publishing/handout.h"
#include "core/io/publishing/safe_text.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <QLocale>
#include <QXmlStreamWriter>

namespace orario::publishing {
namespace {

// A row is a day, so that on a phone the same table can become a list of days. The writer would escape the signs for
// "greater than" and "and", so the styles have none.
constexpr auto pageStyle = R"(
:root { color-scheme: only light; font: 16px/1.35 system-ui, sans-serif; color: #111; background: #fff; }
body { max-width: 88rem; margin: 0 auto; padding: 0 1rem 2rem; overflow-wrap: break-word; }
h1 { font-size: 1.6rem; }
h2 { font-size: 1.25rem; margin: 1rem 0 .5rem; min-width: 0; }
h2 small { font-size: 1rem; }
small { color: #555; font-weight: normal; }
a { color: #1455b0; }
nav ul { display: flex; flex-wrap: wrap; gap: .4rem; margin: 0; padding: 0; list-style: none; }
nav li { min-width: 0; }
nav a { display: block; padding: .65rem .9rem; border: 1px solid #bbb; border-radius: .4rem; text-decoration: none; }
section { margin-top: 2rem; overflow-x: auto; }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; }
header a { flex: none; padding: .6rem 0; }
table { width: 100%; height: 1px; border-collapse: collapse; font-size: .9rem; }
th, td { border: 1px solid #aaa; padding: 0; text-align: center; }
th { padding: .3rem; background: #f0f0f0; }
thead th { width: calc(100% / var(--periods)); }
th small, b, .lesson span { display: block; }
.break { background: #ddd; }
.lessons { display: grid; height: 100%; min-height: 3.2rem; }
.lesson { padding: .3rem; align-content: center; min-width: 0; print-color-adjust: exact; }
.lesson + .lesson { border-top: 1px dashed #777; }
.when { display: none; }
@media screen and (max-width: 52rem) {
  table, tbody, tr, tbody th { display: block; height: auto; font-size: 1rem; }
  thead, .free, .break { display: none; }
  tbody th { margin-top: .6rem; border: 0; text-align: start; }
  td { display: grid; grid-template-columns: 6.2rem minmax(0, 1fr); border-width: 0 0 1px; text-align: start; }
  .when { display: block; padding: .3rem; }
  .when small { display: block; }
  .lessons { min-height: 0; }
  .lesson { padding: .3rem .6rem; }
}
@media print {
  @page { size: landscape; }
  nav, header a { display: none; }
  section { break-inside: avoid; overflow: visible; }
}
)";

/// It writes through an XML writer, so that no text can become markup.
class WebPage {
public:
    WebPage(const Handout& handout, QByteArray& bytes) : handout_(&handout), xml_(&bytes) {}

    void write() {
        const QString title = handout_->school.isEmpty() ? Text::tr("Timetable") : handout_->school;
        xml_.writeDTD("<!DOCTYPE html>");
        element("html", {{"lang", QLocale().bcp47Name()}, {"dir", handout_->rightToLeft ? "rtl" : "ltr"}}, [&] {
            element("head", {}, [&] {
                meta({{"charset", "utf-8"}});
                meta({{"name", "viewport"}, {"content", "width=device-width, initial-scale=1"}});
                xml_.writeTextElement("title", title);
                xml_.writeTextElement("style", pageStyle);
            });
            element("body", {}, [&] {
                words("h1", title);
                element("nav", {{"id", "index"}}, [&] { writeIndex(); });
                for (const OwnWeek& week : handout_->weeks)
                    element("section", {{"id", keyOf(week.owner)}}, [&] { writeWeek(week); });
            });
        });
    }

private:
    using Attributes = std::vector<std::pair<const char*, QString>>;

    void put(const Attributes& attributes) {
        for (const auto& [name, value] : attributes)
            xml_.writeAttribute(name, value);
    }

    void meta(const Attributes& attributes) {
        xml_.writeEmptyElement("meta");
        put(attributes);
    }

    void element(const char* name, const Attributes& attributes, const std::function<void()>& content) {
        xml_.writeStartElement(name);
        put(attributes);
        // HTML has no short form for an empty element.
        xml_.writeCharacters({});
        content();
        xml_.writeEndElement();
        xml_.writeCharacters("\n");
    }

    /// A name keeps its own direction, whatever that of the page.
    void words(const char* name, const QString& text, const Attributes& attributes = {}) {
        if (!text.isEmpty())
            element(name, attributes, [&] { xml_.writeTextElement("bdi", oneLine(text)); });
    }

    void writeIndex() {
        std::map<std::size_t, std::vector<const OwnWeek*>> groups;
        for (const OwnWeek& week : handout_->weeks)
            groups[week.owner.index()].push_back(&week);
        for (const auto& group : groups) {
            words("h2", groupOf(group.second.front()->owner));
            element("ul", {}, [&] {
                for (const OwnWeek* week : group.second)
                    element("li", {}, [&] { words("a", week->name, {{"href", '#' + keyOf(week->owner)}}); });
            });
        }
    }

    void writeWeek(const OwnWeek& week) {
        const int periods = countOf(handout_->week.periods);
        element("header", {}, [&] {
            element("h2", {}, [&] {
                words("span", week.name);
                words("small", week.longName.isEmpty() ? kindOf(week.owner) : week.longName);
            });
            words("a", Text::tr("Index", "of a web page"), {{"href", "#index"}});
        });
        element("table", {{"style", QStringLiteral("--periods:%1").arg(periods)}}, [&] {
            element("thead", {}, [&] {
                element("tr", {}, [&] {
                    element("td", {}, [] {});
                    for (int period = 0; period < periods; ++period)
                        element("th", {{"scope", "col"}}, [&] { writeTime(period, 1); });
                });
            });
            element("tbody", {}, [&] {
                for (int day = 0; day < countOf(handout_->week.days); ++day)
                    element("tr", {}, [&] { writeDay(week, day); });
            });
        });
        words("p", week.note);
    }

    void writeTime(int first, int length) {
        const QString& name = handout_->period(first).name;
        words("span",
              length == 1 ? name : QStringLiteral("%1 – %2").arg(name, handout_->period(first + length - 1).name));
        words("small", handout_->hours(first, length));
    }

    void writeDay(const OwnWeek& week, int day) {
        words("th", handout_->day(day).name, {{"scope", "row"}});
        for (const Cell& cell : week.cells) {
            if (cell.start.day == day && cell.cards.empty())
                element("td", {{"class", cell.isBreak ? "break" : "free"}}, [] {});
            else if (cell.start.day == day)
                element("td", {{"colspan", QString::number(cell.length)}}, [&] { writeLessons(cell); });
        }
    }

    void writeLessons(const Cell& cell) {
        element("div", {{"class", "when"}}, [&] { writeTime(cell.start.period, cell.length); });
        element("div", {{"class", "lessons"}}, [&] {
            for (const Card& card : cell.cards) {
                const QString fill = QStringLiteral("background:#%1").arg(card.full.fill->value, 6, 16, QChar(u'0'));
                element("div", {{"class", "lesson"}, {"style", fill}}, [&] {
                    words("b", card.full.title);
                    for (const QString& detail : card.full.details)
                        words("span", detail);
                });
            }
        });
    }

    const Handout* handout_;
    QXmlStreamWriter xml_;
};

/// One file that needs no other.
Written writeWebPage(const School& school, const Destination& destination) {
    const Handout handout = handoutOf(school, destination.job.whose);
    Written written{.omitted = handout.omitted};
    WebPage(handout, written.bytes).write();
    return written;
}

} // namespace
} // namespace orario::publishing

orario::Format orario::webPageFormat() {
    return {.extensions = {"html"},
            .title = Text::later("Web page"),
            .write = publishing::writeWebPage,
            .exportEntry = {{ExportEntry::Menu::Timetable, Text::later("&Web page…"), "html"}}};
}
