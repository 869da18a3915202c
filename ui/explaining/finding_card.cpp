#include "ui/explaining/finding_card.h"

#include "core/explain/remedies/remedies.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QBoxLayout>
#include <QFocusEvent>
#include <QPushButton>

#include <span>

namespace orario::ui {
namespace {

/// A card lists this many items until it is expanded, so that a long one does not hide the next cause.
constexpr int itemsShownAtFirst = 10;
/// Making the widgets of more at once would hold the window up.
constexpr int itemsAddedAtOnce = 30;

/// A label whose first link takes the focus at once. A plain QLabel needs a second Tab, and shows nothing until then.
class LinkLabel final : public QLabel {
public:
    using QLabel::QLabel;

    /// Layouts ask again and again, and each answer lays out the rich text.
    [[nodiscard]] int heightForWidth(int width) const override {
        const auto [known, isNew] = heights_.try_emplace({width, fontMetrics().height()});
        if (isNew)
            known->second = QLabel::heightForWidth(width);
        return known->second;
    }

protected:
    void focusInEvent(QFocusEvent* event) override {
        QLabel::focusInEvent(event);
        if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
            focusNextPrevChild(event->reason() == Qt::TabFocusReason);
    }

private:
    /// By the width and the height of a line.
    mutable std::map<std::pair<int, int>, int> heights_;
};

} // namespace

FindingCard::FindingCard(const QString& title) : column_(new QVBoxLayout(this)), lines_(new QVBoxLayout) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    column_->setSpacing(3);
    QLabel* heading = headingLabel(title, 1.1);
    heading->setObjectName("headline");
    heading->setWordWrap(true);
    column_->addWidget(heading);
}

FindingCard::FindingCard(const explain::Finding& finding) : FindingCard(finding.headline) {
    if (!finding.clash.isEmpty())
        column_->addWidget(plainLabel(Text::tr("%1.", "a sentence").arg(finding.clash)));
    column_->addWidget(plainLabel(finding.minimal
                                      ? tr("These cannot all hold. Each of them is part of the cause:")
                                      : tr("These cannot all hold. Some of them may have no part in the cause:")));
    column_->addLayout(lines_);
    const int count = countOf(finding.items);
    const int first = count > itemsShownAtFirst + 2 ? itemsShownAtFirst : count;
    for (const explain::Item& item : std::span(finding.items).first(static_cast<std::size_t>(first)))
        addItem(item, "%1");
    if (first < count)
        offerMore(finding.items);
    if (!finding.people.empty())
        column_->addWidget(linkLabel(tr("Go to %1", "teachers, classes and rooms"), finding.people));
}

FindingCard::FindingCard(const QString& title, const std::vector<explain::Suspect>& suspects,
                         const explain::Ranking& ranking)
    : FindingCard(title) {
    column_->addLayout(lines_);
    for (const explain::Suspect& suspect : suspects)
        addItem(suspect.item, "%1 (" + ranking.frequencyOf(suspect) + ')');
}

void FindingCard::offerMore(const std::vector<explain::Item>& items) {
    auto* more = new QPushButton(tr("Show %n more", nullptr, countOf(items) - lines_->count()));
    column_->addWidget(more, 0, Qt::AlignLeft);
    connect(more, &QPushButton::clicked, this, [this, more, items] {
        const int first = lines_->count();
        for (int next = first; next < std::min(countOf(items), first + itemsAddedAtOnce); ++next)
            addItem(items[static_cast<std::size_t>(next)], "%1")->show();
        orderTabs(*parentWidget());
        lines_->itemAt(first)->widget()->findChild<QLabel*>()->setFocus(Qt::TabFocusReason);
        more->setText(tr("Show %n more", nullptr, countOf(items) - lines_->count()));
        more->setVisible(lines_->count() < countOf(items));
    });
}

QLabel* FindingCard::linkLabel(const QString& pattern, const std::vector<explain::Item>& items) {
    QStringList links;
    QStringList names;
    for (const explain::Item& item : items) {
        // The palette's own colour for links is often illegible in a dark one.
        links.append(
            QStringLiteral("<a href='%1' style='color:%2'>%3</a>")
                .arg(QString::number(links.size()), accentColour(palette()).name(), item.text.toHtmlEscaped()));
        names.append(item.text);
    }
    const QString comma = Text::tr(", ", "between the items of a list");
    auto* label = new LinkLabel(pattern.toHtmlEscaped().arg(links.join(comma)));
    label->setAccessibleName(pattern.arg(names.join(comma)));
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(label, &QLabel::linkActivated, this,
            [this, items](const QString& number) { Q_EMIT linkFollowed(items.at(number.toInt()).link); });
    return label;
}

QWidget* FindingCard::addItem(const explain::Item& item, const QString& pattern) {
    auto* line = new QWidget;
    // Stripes lead the eye from a rule to its buttons.
    QPalette striped;
    striped.setColor(QPalette::Base,
                     blend(palette().base().color(), palette().window().color(), lines_->count() % 2 == 0 ? 0.6 : 0));
    line->setPalette(striped);
    line->setBackgroundRole(QPalette::Base);
    line->setAutoFillBackground(true);
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(6, 1, 6, 1);
    row->addWidget(linkLabel(pattern, {item}), 1);
    for (const explain::Remedy& remedy : item.remedies) {
        auto* button = new QPushButton(explain::titleOf(remedy));
        button->setAccessibleDescription(item.text);
        connect(button, &QPushButton::clicked, this, [this, remedy] { Q_EMIT remedyChosen(remedy); });
        row->addWidget(button);
    }
    lines_->addWidget(line);
    return line;
}

} // namespace orario::ui
