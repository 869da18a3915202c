#include "ui/explaining/verdict_bar.h"

#include "core/model/lists.h"
#include "ui/explaining/explainer.h"
#include "ui/style/icons.h"
#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace orario::ui {

VerdictBar::VerdictBar(const Explainer& explainer)
    : explainer_(&explainer), words_(headingLabel({})), details_(new QPushButton) {
    setFrameShape(QFrame::StyledPanel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    words_->setObjectName("verdictLine");
    words_->setWordWrap(true);
    details_->setObjectName("why");
    auto* icon = new QLabel;
    icon->setPixmap(glyphIcon(Glyph::Fault).pixmap(fontMetrics().height()));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 3, 6, 3);
    row->addWidget(icon);
    row->addWidget(words_, 1);
    row->addWidget(details_);
    connect(details_, &QPushButton::clicked, this, &VerdictBar::detailsRequested);
    connect(&explainer, &Explainer::changed, this, &VerdictBar::refresh);
    refresh();
}

void VerdictBar::setSilent(bool silent) {
    silent_ = silent;
    refresh();
}

void VerdictBar::refresh() {
    const std::vector<explain::Finding>& causes = explainer_->explanation().causes;
    if (causes.empty()) {
        words_->setText(tr("The run found no timetable that keeps every must."));
        details_->setText(tr("Find out why"));
    } else {
        const QString first = tr("No timetable can exist. %1.").arg(causes.front().headline);
        words_->setText(
            causes.size() == 1 ? first : tr("%1 There are %n reason(s) in all.", nullptr, countOf(causes)).arg(first));
        details_->setText(tr("See what to change"));
    }
    setVisible(!silent_ && (!causes.empty() || explainer_->hasRunFailed()));
}

} // namespace orario::ui
