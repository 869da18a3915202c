#include "core/print/printout.h"

#include "core/io/publishing/safe_text.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/print/table_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace orario::print {
namespace {

/// In points. The margin is a centimetre, which is clear of what printers cannot reach.
constexpr double pageMargin = 28.35;
constexpr double headerHeight = 40;
constexpr double footerHeight = 16;

QPageLayout paperFor(Paper paper, publishing::Layout layout) {
    constexpr std::array sizes{QPageSize::A4, QPageSize::A3, QPageSize::Letter};
    return {QPageSize(sizes.at(static_cast<std::size_t>(paper))),
            layout == publishing::Layout::Changes ? QPageLayout::Portrait : QPageLayout::Landscape, QMarginsF()};
}

} // namespace

Printout::Printout(const School& school, const publishing::Job& job)
    : paper_(paperFor(school.publishing.paper, job.layout)),
      ink_(school.publishing.ink),
      school_(publishing::oneLine(school.name)),
      title_(school_.isEmpty() ? Text::tr("Timetable") : school_) {
    if (job.layout == publishing::Layout::Changes) {
        tables_ = {publishing::changesTable(school, job.before, job.after)};
    } else {
        const publishing::Handout handout = publishing::handoutOf(school, job.whose);
        omitted_ = handout.omitted;
        if (job.layout == publishing::Layout::WallChart)
            tables_ = publishing::chartTables(handout);
        else
            addWeeks(handout, job.whose);
    }
    if (tables_.empty())
        throw SchoolError(Text::tr("the school has no teacher, class or room"));
    const TypeSetter setter;
    for (std::size_t table = 0; table < tables_.size(); ++table)
        for (TablePart& part : paginate(tables_[table], tableArea().size(), setter))
            pages_.push_back({table, std::move(part)});
}

void Printout::addWeeks(const publishing::Handout& handout, const Audience& whose) {
    const std::array takenAsAWhole{whose.teachers.all, whose.classes.all, whose.rooms.all};
    const auto isSpare = [&](const publishing::OwnWeek& week) {
        return week.lessons.empty() && takenAsAWhole.at(week.owner.index());
    };
    const bool allSpare = std::ranges::all_of(handout.weeks, isSpare);
    QStringList spare;
    for (const publishing::OwnWeek& week : handout.weeks) {
        if (isSpare(week) && !allSpare)
            spare.append(week.name);
        else
            tables_.push_back(publishing::weekTable(handout, week));
    }
    if (!spare.isEmpty())
        omitted_.append(Text::tr("Left out for having no lessons: %1.").arg(listInWords(spare)));
}

QRectF Printout::tableArea() const {
    return paper_.fullRect().adjusted(pageMargin, pageMargin + headerHeight, -pageMargin, -pageMargin - footerHeight);
}

void Printout::paint(QPainter& painter, int page, const QRectF& target) const {
    paintWith(TypeSetter(), painter, page, target);
}

void Printout::paintWith(const TypeSetter& setter, QPainter& painter, int page, const QRectF& target) const {
    const auto& [number, part] = pages_.at(static_cast<std::size_t>(page));
    const publishing::Table& table = tables_[number];
    const QRectF area = tableArea();
    const double scale =
        std::min(target.width() / paper_.fullRect().width(), target.height() / paper_.fullRect().height());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(target.topLeft());
    painter.scale(scale, scale);
    painter.setPen(Qt::black);
    // `share` of the width, at the side where reading starts or where it ends.
    const auto write = [&](const publishing::Entry& entry, bool atStart, double share, double top, double height,
                           double size) {
        const bool atLeft = atStart != setter.isRightToLeft();
        const double width = area.width() * share;
        setter.draw(painter, entry, {atLeft ? area.left() : area.right() - width, top, width, height}, {size},
                    atLeft ? Qt::AlignLeft : Qt::AlignRight);
    };
    write({table.title}, true, 0.6, pageMargin, 23, 18);
    write({{}, {table.subtitle}}, true, 1, pageMargin + 23, 14, 11);
    write({{}, {school_}}, false, 0.38, pageMargin, 23, 12);
    write({{}, {table.note}}, true, 0.8, area.bottom() + 3, footerHeight - 3, 9);
    write({{}, {Text::tr("Page %1 of %2").arg(page + 1).arg(pageCount())}}, false, 0.18, area.bottom() + 3,
          footerHeight - 3, 9);
    paintTable(painter, table, part, area, ink_, setter);
    painter.restore();
}

bool Printout::printOn(QPagedPaintDevice& device, const GoOn& goOn) const {
    const TypeSetter setter;
    const QPageRanges wanted = device.pageRanges();
    QPainter painter;
    for (int page = 0; page < pageCount(); ++page) {
        if (!wanted.isEmpty() && !wanted.contains(page + 1))
            continue;
        if ((goOn && !goOn(page)) || !(painter.isActive() ? device.newPage() : painter.begin(&device)))
            return false;
        paintWith(setter, painter, page, QRectF(0, 0, device.width(), device.height()));
    }
    return painter.isActive() && painter.end();
}

Written Printout::pdf(const GoOn& goOn) const {
    Written written{.omitted = omitted_};
    QBuffer buffer(&written.bytes);
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(paper_);
    writer.setTitle(title_);
    writer.setCreator("Orario " ORARIO_VERSION);
    if (!printOn(writer, goOn))
        throw SchoolError(Text::tr("the PDF cannot be made"));
    return written;
}

} // namespace orario::print
