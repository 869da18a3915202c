#include "ui/workspace.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/explaining/explainer.h"
#include "ui/explaining/verdict_bar.h"
#include "ui/pages/page_list.h"
#include "ui/solving/solve_controller.h"
#include "ui/timetable/timetable_page.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QShortcut>
#include <QStackedWidget>

namespace orario::ui {

Workspace::Workspace(Document& document, SolveController& solver)
    : context_{&document, &solver, new Explainer(document, solver, this), [this](PageId page) { goTo(page); },
               [this](const explain::Link& link) { follow(link); }},
      places_(new QListWidget),
      pages_(new QStackedWidget) {
#define ORARIO_ADD_PAGE(function) addPage(pages::function);
    ORARIO_PAGES(ORARIO_ADD_PAGE)
    timetable_ = pages_->findChild<TimetablePage*>();
    auto* column = new QVBoxLayout;
    column->addWidget(pages_, 1);
    addVerdictBar(*column);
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
    connect(&solver, &SolveController::started, this, [this] { goTo(pages::timetablePage); });
}

void Workspace::addPage(PageId page) {
    const PageEntry& entry = entries_.emplace_back(page, page(context_)).second;
    const QKeySequence keys = shortcutOfPage(pages_->addWidget(entry.widget));
    auto* item = new QListWidgetItem(' ' + entry.title, places_);
    item->setSizeHint({0, (fontMetrics().height() * 2) + 4});
    item->setToolTip(keys.toString(QKeySequence::NativeText));
    places_->setFixedWidth(std::max(places_->minimumWidth(), fontMetrics().horizontalAdvance(entry.title) + 24));
    new QShortcut(keys, this, this, [this, page] { goTo(page); });
}

void Workspace::addVerdictBar(QBoxLayout& column) {
    auto* bar = new VerdictBar(*context_.explainer);
    // The bars go below the pages, so that showing one does not move the rows under the mouse.
    column.addWidget(bar);
    connect(pages_, &QStackedWidget::currentChanged, bar,
            [this, bar](int position) { bar->setSilent(position == positionOf(pages::checkPage)); });
    connect(bar, &VerdictBar::detailsRequested, this, [this] {
        goTo(pages::checkPage);
        context_.explainer->search();
    });
}

int Workspace::positionOf(PageId page) const {
    return static_cast<int>(std::ranges::find(entries_, page, &std::pair<PageId, PageEntry>::first) - entries_.begin());
}

void Workspace::follow(const explain::Link& link) {
    for (const auto& [page, entry] : entries_) {
        if (entry.hasItem && entry.hasItem(link)) {
            goTo(page);
            entry.reveal(link);
            return;
        }
    }
    // A link without an item is about the school's days and periods.
    goTo(pages::weekPage);
}

void Workspace::goTo(PageId page) {
    places_->setCurrentRow(positionOf(page));
    pages_->currentWidget()->setFocus();
}

void Workspace::summarizeData() {
    const School& school = context_.document->school();
    if (!context_.document->isOpen() || pages_->currentWidget() == timetable_) {
        Q_EMIT summaryChanged(context_.document->isOpen() ? timetable_->summary() : QString());
        return;
    }
    QStringList overloaded;
    const auto collect = [&](const auto& loads) {
        for (const auto& [id, load] : loads)
            if (load.isOver())
                overloaded.append(context_.document->index()[id].name);
    };
    collect(context_.document->loads().teachers);
    collect(context_.document->loads().classes);
    QStringList parts{tr("%n teacher(s)", nullptr, countOf(school.teachers)),
                      tr("%n class(es)", nullptr, countOf(school.classes)),
                      tr("%n course(s)", nullptr, countOf(school.courses))};
    if (!overloaded.isEmpty())
        parts.append(tr("more lessons than time for %1").arg(listInWords(overloaded)));
    Q_EMIT summaryChanged(parts.join(Text::tr(" · ", "between the parts of a status line")));
}

} // namespace orario::ui
