#include "ui/timetable/grid_input.h"

#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/timetable/hand_editor.h"
#include "ui/timetable/lesson_tray.h"
#include "ui/timetable/timetable_grid.h"

#include <QApplication>
#include <QKeyEvent>

namespace orario::ui {
namespace {

bool isOver(const QWidget& widget, QPoint global) {
    return widget.isVisible() && widget.rect().contains(widget.mapFromGlobal(global));
}

/// The lesson that a key picks up: a selected one under the cursor, or else any selected one, or else the first under
/// the cursor.
std::optional<LessonId> lessonToPickUp(const std::vector<const GridBlock*>& here,
                                       const std::vector<LessonId>& selected) {
    for (const GridBlock* block : here)
        if (selected.empty() || contains(selected, block->lesson))
            return block->lesson;
    return selected.empty() ? std::nullopt : std::optional(selected.front());
}

} // namespace

GridInput::GridInput(const Document& document, HandEditor& hand, TimetableGrid& grid, LessonTray& tray)
    : QObject(&grid), document_(&document), hand_(&hand), grid_(&grid), tray_(&tray) {
    for (QWidget* widget : std::initializer_list<QWidget*>{&grid, grid.viewport(), &tray, tray.viewport()})
        widget->installEventFilter(this);
    connect(&hand, &HandEditor::handChanged, this, &GridInput::showHand);
}

void GridInput::showHand() {
    const std::optional<LessonId> held = hand_->held();
    if (!held)
        liftedFrom_.reset();
    std::vector<int> rows;
    for (int row = 0; held && row < countOf(grid_->content().rows); ++row)
        if (grid_->content().isOneWeek || grid_->content().row(row).concerns(document_->index().courseOf(*held).id))
            rows.push_back(row);
    if (held && rows.empty() && grid_->cursorCell())
        rows = {grid_->cursorCell()->row};
    grid_->changeOverlay([&](GridOverlay& overlay) {
        overlay.held = held;
        overlay.heldLength = held ? document_->index()[*held].length : 1;
        overlay.hints = hand_->hints();
        overlay.target = hand_->target();
        overlay.hintRows = rows;
    });
}

bool GridInput::eventFilter(QObject* watched, QEvent* event) {
    // Other events still arrive while the grid is being destroyed.
    if (!event->isInputEvent() || grid_->content().rows.empty())
        return false;
    if (const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr) {
        if (watched == grid_)
            return keyOnGrid(*key);
        const bool picks = watched == tray_ && tray_->currentLesson() &&
                           contains<int>({Qt::Key_Space, Qt::Key_Return, Qt::Key_Enter}, key->key());
        if (picks)
            pickUpByKey(*tray_->currentLesson());
        return picks;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr || (watched != grid_->viewport() && watched != tray_->viewport()))
        return false;
    const QPoint global = mouse->globalPosition().toPoint();
    if (event->type() == QEvent::MouseButtonPress) {
        pressedAt_ = global;
        grip_ = 0;
        pressed_ = watched == tray_->viewport() && mouse->button() == Qt::LeftButton ? tray_->lessonAt(mouse->pos())
                                                                                     : std::nullopt;
        if (watched == grid_->viewport())
            pressOnGrid(*mouse);
        else if (pressed_)
            hand_->select({*pressed_});
    } else if (event->type() == QEvent::MouseMove) {
        drag(global);
        return pressed_.has_value();
    } else if (event->type() == QEvent::MouseButtonRelease) {
        release(global);
    } else if (const GridCell cell = grid_->cellAt(mouse->pos()); event->type() == QEvent::MouseButtonDblClick &&
                                                                  watched == grid_->viewport() && cell.column < 0 &&
                                                                  cell.row >= 0) {
        hand_->select({});
        Q_EMIT rowOpened(cell.row);
        return true;
    }
    return false;
}

void GridInput::selectWithin(GridCell one, GridCell other, bool adds) {
    std::vector<LessonId> lessons = adds ? hand_->selection() : std::vector<LessonId>();
    for (int row = std::min(one.row, other.row);
         row <= std::min(std::max(one.row, other.row), countOf(grid_->content().rows) - 1); ++row)
        for (const GridBlock& block : grid_->content().row(row).blocks)
            if (block.column <= std::max(one.column, other.column) &&
                std::min(one.column, other.column) < block.column + block.length)
                lessons.push_back(block.lesson);
    hand_->select(lessons);
}

void GridInput::pressOnGrid(const QMouseEvent& event) {
    const GridContent& content = grid_->content();
    const GridCell cell = grid_->cellAt(event.pos());
    const bool adds = event.modifiers().testFlag(Qt::ControlModifier);
    const GridBlock* block = grid_->blockAt(event.pos());
    if (hand_->held()) {
        aimAt(cell);
        hand_->drop();
    } else if (cell.row < 0 || cell.column < 0) {
        // A click on a name selects its whole row, and one on a day's header the whole day.
        const int first = std::max(cell.column, 0) / content.periodCount() * content.periodCount();
        selectWithin({std::max(cell.row, 0), first},
                     {cell.row < 0 ? countOf(content.rows) - 1 : cell.row,
                      cell.column < 0 ? content.columnCount() - 1 : first + content.periodCount() - 1},
                     adds);
    } else if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        selectWithin(anchor_, cell, adds);
    } else {
        std::vector<LessonId> lessons = hand_->selection();
        const bool wasSelected = block != nullptr && contains(lessons, block->lesson);
        if (!adds && (!wasSelected || event.button() != Qt::RightButton))
            lessons.clear();
        if (block != nullptr && adds && wasSelected)
            std::erase(lessons, block->lesson);
        else if (block != nullptr)
            lessons.push_back(block->lesson);
        if (block != nullptr && !adds && event.button() == Qt::LeftButton && !hand_->proposal()) {
            pressed_ = block->lesson;
            grip_ = cell.column - block->column;
        }
        grid_->moveCursor(anchor_ = cell);
        hand_->select(lessons);
    }
}

void GridInput::aimAt(GridCell cell) {
    const GridContent& content = grid_->content();
    if (cell.column < 0 || (cell.row < 0 && content.isOneWeek)) {
        hand_->aimAt(std::nullopt);
        return;
    }
    cell.column -= std::min(grip_, cell.column % content.periodCount());
    hand_->aimAt(content.row(std::max(cell.row, 0)).firstSlot + cell.column);
}

void GridInput::drag(QPoint global) {
    if (!pressed_ || (!hand_->held() && (global - pressedAt_).manhattanLength() < QApplication::startDragDistance()))
        return;
    if (!hand_->held()) {
        if (!hand_->pickUp(*pressed_)) {
            pressed_.reset();
            return;
        }
        if (const std::vector<int>& rows = grid_->overlay().hintRows; !rows.empty() && !grid_->cellOf({*pressed_}))
            grid_->scrollTo({rows.front(), std::max(0, grid_->cellAt(grid_->viewport()->rect().center()).column)});
    }
    if (!isOver(*grid_->viewport(), global)) {
        hand_->aimAt(std::nullopt);
        return;
    }
    const GridCell cell = grid_->cellAt(grid_->viewport()->mapFromGlobal(global));
    aimAt(cell);
    // Keeping the neighbours in view scrolls a wide week as the lesson nears its edge.
    if (cell.row >= 0 && cell.column >= 0)
        for (const int step : {-1, 1})
            grid_->scrollTo({cell.row, std::clamp(cell.column + step, 0, grid_->content().columnCount() - 1)});
}

void GridInput::release(QPoint global) {
    if (!std::exchange(pressed_, std::nullopt) || !hand_->held())
        return;
    const int row = grid_->cellAt(grid_->viewport()->mapFromGlobal(global)).row;
    if (isOver(*tray_, global))
        hand_->unplaceSelection();
    else if (const std::optional<RoomId> room = row < 0 ? std::nullopt : grid_->content().row(row).room)
        hand_->dropIn(*room);
    else
        hand_->drop();
    grid_->setFocus();
}

void GridInput::pickUpByKey(LessonId lesson) {
    grip_ = 0;
    if (!hand_->pickUp(lesson))
        return;
    grid_->setFocus();
    GridCell cell = grid_->cursorCell().value_or(GridCell{});
    const std::vector<int>& rows = grid_->overlay().hintRows;
    if (!rows.empty() && !contains(rows, cell.row))
        cell.row = rows.front();
    for (const GridBlock* block : grid_->content().row(cell.row).blocksAt(cell.column))
        if (block->lesson == lesson)
            cell.column = block->column;
    liftedFrom_ = cell;
    grid_->moveCursor(cell);
    aimAt(cell);
}

bool GridInput::moveByKey(const QKeyEvent& event) {
    constexpr int rowsInAPage = 10;
    const GridContent& content = grid_->content();
    const int week = content.columnCount();
    // A lesson that is being moved stays in its row, so Up and Down move it by a day instead.
    const GridCell down = hand_->held() && !content.isOneWeek ? GridCell{0, content.periodCount()} : GridCell{1, 0};
    const int right = grid_->isRightToLeft() ? -1 : 1;
    const std::map<int, GridCell> steps{{Qt::Key_Up, {-down.row, -down.column}},
                                        {Qt::Key_Down, down},
                                        {Qt::Key_Left, {0, -right}},
                                        {Qt::Key_Right, {0, right}},
                                        {Qt::Key_PageUp, {-rowsInAPage, 0}},
                                        {Qt::Key_PageDown, {rowsInAPage, 0}},
                                        {Qt::Key_Home, {0, -week}},
                                        {Qt::Key_End, {0, week}}};
    const auto step = steps.find(event.key());
    if (step == steps.end())
        return false;
    const std::optional<GridCell> from = grid_->cursorCell();
    grid_->moveCursor(from ? GridCell{from->row + step->second.row, from->column + step->second.column} : GridCell{});
    const GridCell cell = grid_->cursorCell().value_or(GridCell{});
    if (!event.modifiers().testFlag(Qt::ShiftModifier))
        anchor_ = cell;
    else if (from != reached_)
        anchor_ = from.value_or(cell);
    reached_ = cell;
    if (hand_->held())
        aimAt(cell);
    else
        selectWithin(anchor_, cell, false);
    return true;
}

void GridInput::escape() {
    pressed_.reset();
    if (!hand_->held() && !hand_->proposal())
        hand_->select({});
    else if (hand_->held() && liftedFrom_)
        grid_->moveCursor(*liftedFrom_);
    hand_->cancel();
}

bool GridInput::keyOnGrid(const QKeyEvent& event) {
    const int key = event.key();
    const bool confirms = key == Qt::Key_Return || key == Qt::Key_Enter;
    const std::optional<GridCell> cursor = grid_->cursorCell();
    const std::vector<const GridBlock*> here =
        cursor ? grid_->content().row(cursor->row).blocksAt(cursor->column) : std::vector<const GridBlock*>();
    if (key == Qt::Key_Escape) {
        escape();
    } else if (hand_->proposal() && confirms) {
        // Enter accepts only a proposal that the grid shows. To force a clash, the user must press its button.
        if (hand_->proposal()->shown)
            hand_->choose(0);
    } else if (hand_->held() && (confirms || key == Qt::Key_Space)) {
        hand_->drop();
    } else if ((confirms || key == Qt::Key_Space) && !hand_->proposal()) {
        if (const std::optional<LessonId> lesson = lessonToPickUp(here, hand_->selection()))
            pickUpByKey(*lesson);
    } else if (key == Qt::Key_N && !here.empty() && !hand_->held()) {
        const auto current = std::ranges::find_if(
            here, [&](const GridBlock* block) { return hand_->selection() == std::vector{block->lesson}; });
        hand_->select({(current == here.end() || current + 1 == here.end() ? here.front() : *(current + 1))->lesson});
    } else {
        return moveByKey(event);
    }
    return true;
}

} // namespace orario::ui
