#include "ui/sheets/preference_panel.h"

#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/sheets/sheet_panel.h"
#include "ui/sheets/sheet_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/week_painter.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace orario::ui {

PreferencePanel::PreferencePanel(const Document& document, SheetPanel& sheet)
    : document_(&document), sheet_(&sheet), title_(headingLabel({})), week_(new WeekPainter) {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    week_->setAccessibleName(tr("Preferred times"));
    auto* brushes = new QHBoxLayout;
    brushes->setSpacing(2);
    for (const auto& [brush, name] : {std::pair{Preference::Cannot, tr("Cannot")},
                                      {Preference::RatherNot, tr("Rather not")},
                                      {Preference::Preferred, tr("Preferred")}}) {
        auto* button = new QToolButton;
        button->setText(WeekPainter::symbolOf(brush) + ' ' + name);
        button->setObjectName(name);
        button->setFocusPolicy(Qt::NoFocus);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(button, &QToolButton::toggled, this, [this, chosen = brush](bool checked) {
            if (checked)
                week_->setBrush(chosen, true);
        });
        button->setChecked(brush == Preference::Cannot);
        brushes->addWidget(button);
    }

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(6, 14, 6, 9);
    column->addWidget(title_);
    column->addLayout(brushes);
    column->addWidget(week_);
    column->addWidget(
        plainLabel(tr("Click or drag to paint, and again to clear. A day or period's name paints all of "
                      "it.\n\nBy keyboard: Ctrl+Tab to come here, arrows, Shift to extend, then 1, 2, 3 or Delete.")));
    column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connect(&sheet, &SheetPanel::selectionChanged, this, &PreferencePanel::refresh);
    connect(week_, &WeekPainter::painted, this, [this](const std::vector<Slot>& times, Preference preference) {
        sheet_->edit(tr("Paint preferences"), [&](School& school) {
            for (const RowId id : sheet_->view().selectedItems())
                setPreference(school, sheet_->spec().owner(id), times, preference);
        });
    });
}

void PreferencePanel::refresh() {
    const School& school = document_->school();
    const std::vector<RowId> ids = sheet_->view().selectedItems();
    widget()->setEnabled(!ids.empty());
    if (ids.empty()) {
        title_->setText(tr("Select a row to paint its week"));
        week_->display(school.week, Preferences(), school.week.breaks);
        return;
    }
    const QString name = sheet_->spec().name(*document_, ids.front());
    title_->setText(ids.size() == 1 ? tr("The week of %1").arg(name)
                                    : tr("The weeks of %1 and %n more", nullptr, countOf(ids) - 1).arg(name));
    week_->display(school.week, preferencesOf(school, sheet_->spec().owner(ids.front())), school.week.breaks);
}

} // namespace orario::ui
