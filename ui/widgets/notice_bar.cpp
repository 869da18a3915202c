#include "ui/widgets/notice_bar.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace orario::ui {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), headline_(new QLabel(this)), details_(new QPlainTextEdit(this)), offers_(new QHBoxLayout) {
    setFrameShape(QFrame::StyledPanel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QFont bold = font();
    bold.setBold(true);
    headline_->setFont(bold);
    headline_->setTextFormat(Qt::PlainText);
    headline_->setWordWrap(true);
    details_->setReadOnly(true);
    QTextOption lines = details_->document()->defaultTextOption();
    lines.setAlignment(isRightToLeft() ? Qt::AlignRight : Qt::AlignLeft);
    details_->document()->setDefaultTextOption(lines);
    details_->setTabChangesFocus(true);
    details_->setAccessibleName(tr("Details of the report"));
    auto* dismiss = new QPushButton(tr("Dismiss"), this);

    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);

    auto* grid = new QGridLayout(this);
    grid->addWidget(headline_, 0, 0);
    grid->addLayout(offers_, 0, 1);
    grid->addWidget(dismiss, 0, 2);
    grid->addWidget(details_, 1, 0, 1, 3);
    grid->setColumnStretch(0, 1);
    hide();
}

void NoticeBar::post(const QString& headline, const QStringList& details) {
    constexpr int mostLines = 6;
    headline_->setText(headline);
    details_->setPlainText(details.join('\n'));
    details_->setFixedHeight(fontMetrics().lineSpacing() * (std::min(static_cast<int>(details.size()), mostLines) + 1));
    details_->setVisible(!details.isEmpty());
    clearLater(*offers_);
    show();
}

void NoticeBar::offer(const QString& text, const std::function<void()>& action) {
    auto* button = new QPushButton(text, this);
    connect(button, &QPushButton::clicked, this, action);
    offers_->addWidget(button);
    orderTabs(*this);
}

} // namespace orario::ui
