#include "ui/workspace.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/explaining/check_page.h"
#include "ui/explaining/explainer.h"
#include "ui/explaining/verdict_bar.h"
#include "ui/rules/rules_page.h"
#include "ui/sheets/data_pages.h"
#include "ui/sheets/sheet_panel.h"
#include "ui/solving/solve_controller.h"
#include "ui/timetable/timetable_page.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QShortcut>
#include <QStackedWidget>

namespace orario::ui {

Workspace::Workspace(Document& document, SolveController& solver)
    : document_(&document),
      places_(new QListWidget),
      pages_(new QStackedWidget),
      timetable_(new TimetablePage(document, solver)) {
    // In the order of Place.
    addPage(tr("Week"), weekPage(document));
    addPage(tr("Teachers"), sheetPage(document, teachersSheet()));
    addPage(tr("Classes"), classesPage(document));
    addPage(tr("Rooms"), sheetPage(document, roomsSheet()));
    addPage(tr("Subjects"), sheetPage(document, subjectsSheet()));
    addPage(tr("Courses"), sheetPage(document, coursesSheet()));
    addPage(tr("Rules"), new RulesPage(document));
    addPage(tr("Timetable"), timetable_);
    auto* column = new QVBoxLayout;
    column->addWidget(pages_, 1);
    addExplaining(solver, *column);
    places_->setObjectName("places");
    places_->setAccessibleName(tr("Pages"));
    places_->setFrameShape(QFrame::NoFrame);
    places_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(places_);
    row->addLayout(column, 1);

    connect(places_, &QListWidget::currentRowChanged, this, [this](int place) {
        pages_->setCurrentIndex(place);
        summarizeData();
    });
    connect(places_, &QListWidget::clicked, this, [this] { pages_->currentWidget()->setFocus(); });
    connect(&document, &Document::changed, this, &Workspace::summarizeData);
    connect(timetable_, &TimetablePage::summaryChanged, this, &Workspace::summaryChanged);
    connect(&solver, &SolveController::started, this, [this] { goTo(Place::Timetable); });
}

void Workspace::addPage(const QString& name, QWidget* page) {
    const int number = pages_->addWidget(page);
    const QKeySequence keys(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + number));
    auto* item = new QListWidgetItem(' ' + name, places_);
    item->setSizeHint({0, (fontMetrics().height() * 2) + 4});
    item->setToolTip(keys.toString(QKeySequence::NativeText));
    places_->setFixedWidth(std::max(places_->minimumWidth(), fontMetrics().horizontalAdvance(name) + 24));
    new QShortcut(keys, this, this, [this, number] { goTo(static_cast<Place>(number)); });
}

void Workspace::addExplaining(SolveController& solver, QBoxLayout& column) {
    auto* explainer = new Explainer(*document_, solver, this);
    auto* page = new CheckPage(*document_, *explainer);
    auto* bar = new VerdictBar(*explainer);
    addPage(tr("Check"), page);
    // Below, so that no row moves under the mouse when it comes or goes.
    column.addWidget(bar);
    connect(page, &CheckPage::linkFollowed, this, &Workspace::follow);
    connect(pages_, &QStackedWidget::currentChanged, bar,
            [this, bar, page] { bar->setSilent(pages_->currentWidget() == page); });
    connect(bar, &VerdictBar::detailsRequested, this, [this, explainer] {
        goTo(Place::Check);
        explainer->search();
    });
}

void Workspace::follow(const explain::Link& link) {
    if (const auto* teacher = std::get_if<TeacherId>(&link)) {
        reveal(Place::Teachers, teacher->value);
    } else if (const auto* schoolClass = std::get_if<ClassId>(&link)) {
        reveal(Place::Classes, schoolClass->value);
    } else if (const auto* room = std::get_if<RoomId>(&link)) {
        reveal(Place::Rooms, room->value);
    } else if (const auto* course = std::get_if<CourseId>(&link)) {
        reveal(Place::Courses, course->value);
    } else if (const auto* rule = std::get_if<RuleId>(&link)) {
        goTo(Place::Rules);
        findChild<RulesPage*>()->reveal(*rule);
    } else if (const auto* lesson = std::get_if<LessonId>(&link)) {
        goTo(Place::Timetable);
        timetable_->reveal(*lesson);
    } else {
        goTo(Place::Week);
    }
}

void Workspace::reveal(Place place, int id) {
    goTo(place);
    // The page is the sheet, or holds it.
    for (SheetPanel* sheet : pages_->findChildren<SheetPanel*>())
        if (sheet->isVisibleTo(this))
            sheet->reveal(RowId{id});
}

void Workspace::goTo(Place place) {
    places_->setCurrentRow(static_cast<int>(place));
    pages_->currentWidget()->setFocus();
}

void Workspace::summarizeData() {
    const School& school = document_->school();
    if (!document_->isOpen() || pages_->currentWidget() == timetable_) {
        Q_EMIT summaryChanged(document_->isOpen() ? timetable_->summary() : QString());
        return;
    }
    QStringList overloaded;
    const auto collect = [&](const auto& loads) {
        for (const auto& [id, load] : loads)
            if (load.isOver())
                overloaded.append(document_->index()[id].name);
    };
    collect(document_->loads().teachers);
    collect(document_->loads().classes);
    QStringList parts{tr("%n teacher(s)", nullptr, countOf(school.teachers)),
                      tr("%n class(es)", nullptr, countOf(school.classes)),
                      tr("%n course(s)", nullptr, countOf(school.courses))};
    if (!overloaded.isEmpty())
        parts.append(tr("more lessons than time for %1").arg(listInWords(overloaded)));
    Q_EMIT summaryChanged(parts.join(Text::tr(" · ", "between the parts of a status line")));
}

} // namespace orario::ui
