#include "core/editing/copying.h"
#include "core/language/text.h"
#include "ui/document/document.h"
#include "ui/pages/page_list.h"
#include "ui/sheets/divide_dialog.h"
#include "ui/sheets/preference_panel.h"
#include "ui/sheets/sheet_panel.h"
#include "ui/sheets/sheet_spec.h"
#include "ui/sheets/sheet_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/week_painter.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSplitter>

namespace orario::ui {
namespace {

class WeekPage final : public Page {
public:
    explicit WeekPage(Document& edited) : Page(edited) {
        name_->setObjectName("schoolName");
        name_->setMaximumWidth(fontMetrics().height() * 30);
        breaks_->setAccessibleName(Text::tr("Breaks"));
        setFocusProxy(name_);
        auto* form = new QFormLayout;
        form->setContentsMargins(9, 12, 9, 0);
        form->addRow(Text::tr("&Name of the school"), name_);

        auto* side = new QScrollArea;
        side->setFrameShape(QFrame::NoFrame);
        side->setFocusPolicy(Qt::NoFocus);
        side->setWidgetResizable(true);
        side->setWidget(new QWidget);
        auto* breakColumn = new QVBoxLayout(side->widget());
        breakColumn->addWidget(headingLabel(Text::tr("Breaks"), 1.25));
        breakColumn->addWidget(plainLabel(
            Text::tr("Click or drag over the times in which nobody has lessons, such as lunch or a free afternoon.")));
        breakColumn->addWidget(breaks_);
        breakColumn->addStretch();

        auto* row = new QHBoxLayout;
        row->addWidget(new SheetPanel(edited, daysSheet()), 2);
        row->addWidget(new SheetPanel(edited, periodsSheet()), 3);
        row->addWidget(side, 4);
        auto* whole = new QVBoxLayout(this);
        whole->setContentsMargins({});
        whole->addLayout(form);
        whole->addLayout(row, 1);

        connect(name_, &QLineEdit::editingFinished, this, [this] {
            if (name_->isModified())
                document().edit(Text::tr("Rename the school"),
                                [&](School& school) { school.name = name_->text().trimmed(); });
        });
        connect(breaks_, &WeekPainter::painted, this, [this](const std::vector<Slot>& times, Preference mark) {
            document().edit(Text::tr("Change the breaks"),
                            [&](School& school) { school.week.breaks = afterStroke(school.week.breaks, times, mark); });
        });
    }

protected:
    void refresh() override {
        const School& school = document().school();
        name_->setText(school.name);
        breaks_->display(school.week, school.week.breaks, {});
    }

private:
    QLineEdit* name_ = new QLineEdit;
    WeekPainter* breaks_ = new WeekPainter;
};

QWidget* withPreferences(const Document& document, SheetPanel* sheet) {
    if (!sheet->spec().owner)
        return sheet;
    auto* sides = new QSplitter;
    sides->addWidget(sheet);
    // Set before the preferences are added, or Qt 6.4 puts them ahead of the sheet in the tab order.
    sides->setFocusProxy(sheet);
    sides->addWidget(new PreferencePanel(document, *sheet));
    sides->setChildrenCollapsible(false);
    sides->setStretchFactor(0, 1);
    sides->setSizes({1000, sheet->fontMetrics().height() * 23});

    return sides;
}

void divideSelected(const Document& document, SheetPanel& sheet) {
    std::vector<ClassId> classes;
    for (const RowId id : sheet.view().selectedItems())
        classes.push_back({id.value});
    if (classes.empty())
        return;
    if (DivideDialog dialog(document.index().names(classes), &sheet); dialog.exec() == QDialog::Accepted)
        sheet.edit(dialog.windowTitle(), [&](School& school) {
            for (const ClassId id : classes)
                divideClass(school, id, dialog.parts());
        });
}

template <class ItemId>
PageEntry sheetEntry(const QString& title, const Document& document, SheetPanel* sheet) {
    return PageEntry::of<ItemId>(title, withPreferences(document, sheet),
                                 [sheet](ItemId id) { sheet->reveal(RowId{id.value}); });
}

} // namespace

PageEntry pages::weekPage(const PageContext& context) {
    return {Text::tr("Week"), new WeekPage(*context.document)};
}

PageEntry pages::teachersPage(const PageContext& context) {
    Document& document = *context.document;
    return sheetEntry<TeacherId>(Text::tr("Teachers"), document, new SheetPanel(document, teachersSheet()));
}

PageEntry pages::classesPage(const PageContext& context) {
    Document& document = *context.document;
    auto* sheet = new SheetPanel(document, classesSheet());
    sheet->addRowAction("divide", Text::tr("Divide…"), Qt::CTRL | Qt::Key_G,
                        [&document, sheet] { divideSelected(document, *sheet); });
    return sheetEntry<ClassId>(Text::tr("Classes"), document, sheet);
}

PageEntry pages::roomsPage(const PageContext& context) {
    Document& document = *context.document;
    return sheetEntry<RoomId>(Text::tr("Rooms"), document, new SheetPanel(document, roomsSheet()));
}

PageEntry pages::subjectsPage(const PageContext& context) {
    Document& document = *context.document;
    return {Text::tr("Subjects"), withPreferences(document, new SheetPanel(document, subjectsSheet()))};
}

PageEntry pages::coursesPage(const PageContext& context) {
    Document& document = *context.document;
    return sheetEntry<CourseId>(Text::tr("Courses"), document, new SheetPanel(document, coursesSheet()));
}

} // namespace orario::ui
