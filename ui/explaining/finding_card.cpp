#include "ui/explaining/finding_card.h"

#include "core/explain/remedies.h"
#include "core/language/text.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QPushButton>

namespace orario::ui {
namespace {

constexpr int mostRemedies = 2;

} // namespace

FindingCard::FindingCard(const QString& title) : grid_(new QGridLayout(this)) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    grid_->setColumnStretch(0, 1);
    grid_->setVerticalSpacing(4);
    QLabel* heading = headingLabel(title, 1.1);
    heading->setObjectName("headline");
    heading->setWordWrap(true);
    addLine(heading);
}

FindingCard::FindingCard(const explain::Finding& finding) : FindingCard(finding.headline) {
    addLine(plainLabel(finding.minimal ? tr("These cannot all hold. Each of them is part of the cause:")
                                       : tr("These cannot all hold. Some of them may have no part in the cause:")));
    for (const explain::Item& item : finding.items)
        addItem(item, "%1");
    if (!finding.people.empty())
        addLine(linkLabel(tr("Go to %1", "teachers, classes and rooms"), finding.people));
}

FindingCard::FindingCard(const QString& title, const std::vector<explain::Suspect>& suspects,
                         const explain::Ranking& ranking)
    : FindingCard(title) {
    for (const explain::Suspect& suspect : suspects)
        addItem(suspect.item, "%1 (" + ranking.frequencyOf(suspect) + ')');
}

QLabel* FindingCard::linkLabel(const QString& pattern, const std::vector<explain::Item>& items) {
    QStringList links;
    for (const explain::Item& item : items)
        links.append(
            QStringLiteral("<a href='%1'>%2</a>").arg(QString::number(links.size()), item.text.toHtmlEscaped()));
    auto* label = new QLabel(pattern.toHtmlEscaped().arg(links.join(Text::tr(", ", "between the items of a list"))));
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(label, &QLabel::linkActivated, this,
            [this, items](const QString& number) { Q_EMIT linkFollowed(items.at(number.toInt()).link); });
    return label;
}

void FindingCard::addLine(QWidget* line) {
    grid_->addWidget(line, grid_->rowCount(), 0, 1, 1 + mostRemedies);
}

void FindingCard::addItem(const explain::Item& item, const QString& pattern) {
    const int row = grid_->rowCount();
    QLabel* words = linkLabel(pattern, {item});
    words->setIndent(fontMetrics().height());
    grid_->addWidget(words, row, 0);
    for (int column = 1; const explain::Remedy& remedy : item.remedies) {
        auto* button = new QPushButton(explain::titleOf(remedy));
        button->setAccessibleDescription(item.text);
        connect(button, &QPushButton::clicked, this, [this, remedy] { Q_EMIT remedyChosen(remedy); });
        grid_->addWidget(button, row, column++);
    }
}

} // namespace orario::ui
