#include "ui/workspace.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/rules/rules_page.h"
#include "ui/sheets/data_pages.h"
#include "ui/sheets/sheet_spec.h"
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
    places_->setObjectName("places");
    places_->setAccessibleName(tr("Pages"));
    places_->setFrameShape(QFrame::NoFrame);
    places_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(places_);
    row->addWidget(pages_, 1);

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
