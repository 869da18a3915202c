#include "ui/timetable/lesson_tray.h"

#include "core/rules/wording.h"
#include "ui/style/colours.h"
#include "ui/timetable/grid_marks.h"

#include <QPainter>
#include <QScrollBar>

namespace orario::ui {

LessonTray::LessonTray(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Unplaced lessons"));
    setFlow(LeftToRight);
    setSpacing(2);
    setSelectionMode(NoSelection);
    setAutoScroll(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollMode(ScrollPerPixel);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        scrollToItem(item);
        viewport()->update();
    });
}

int LessonTray::list(const Assessment& assessment, const SchoolIndex& index, const Filter& filter, ColourBy colours) {
    constexpr int mostListed = 300;
    const int scrolled = horizontalScrollBar()->value();
    clear();
    int waiting = 0;
    for (const Violation& violation : assessment.violations) {
        if (violation.origin.cause != Cause::Unplaced)
            continue;
        const LessonId lesson = violation.lessons.front();
        const Course& course = index.courseOf(lesson);
        const QString words = describe(course, index);
        if (!words.contains(filter.search, Qt::CaseInsensitive) ||
            (filter.row != nullptr && !filter.row->concerns(course.id)))
            continue;
        if (++waiting > mostListed)
            continue;
        auto* item = new QListWidgetItem(
            index[lesson].length == 1 ? words : tr("%1, %n period(s)", nullptr, index[lesson].length).arg(words), this);
        item->setData(Qt::UserRole, lesson.value);
        item->setBackground(itemColour(colourIdOf(course, colours), palette()));
    }
    setFixedHeight(fontMetrics().height() + 10 + (count() > 3 ? horizontalScrollBar()->sizeHint().height() : 0));
    doItemsLayout();
    horizontalScrollBar()->setValue(scrolled);
    setFocusPolicy(waiting == 0 ? Qt::NoFocus : Qt::StrongFocus);
    return waiting;
}

std::optional<LessonId> LessonTray::lessonOf(const QListWidgetItem* item) {
    return item == nullptr ? std::nullopt : std::optional(LessonId{item->data(Qt::UserRole).toInt()});
}

void LessonTray::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    QPainter painter(viewport());
    // A frame marks the current lesson, since a highlight colour would be lost among the lessons' own.
    if (hasFocus() && currentItem() != nullptr)
        ui::drawFrame(painter, visualItemRect(currentItem()).adjusted(-1, -1, 0, 0), palette().text().color(), 2);
    if (count() > 0)
        return;
    painter.setPen(mutedText(palette()));
    painter.drawText(viewport()->rect().adjusted(6, 0, -6, 0), Qt::AlignVCenter,
                     tr("Drag a lesson here to take it out of the timetable."));
}

} // namespace orario::ui
