#include "ui/timetable/grid_accessibility.h"

#include "ui/timetable/timetable_grid.h"

#include <QAccessibleWidget>

namespace orario::ui {
namespace {

class AccessibleCursor final : public QAccessibleInterface {
public:
    explicit AccessibleCursor(TimetableGrid& grid) : grid_(&grid) {}

    [[nodiscard]] bool isValid() const override { return true; }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] QWindow* window() const override { return parent()->window(); }
    [[nodiscard]] QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(grid_); }
    [[nodiscard]] QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    [[nodiscard]] int childCount() const override { return 0; }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::ListItem; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Name ? grid_->cursorInWords() : QString();
    }

    [[nodiscard]] QRect rect() const override {
        const std::optional<GridCell> cell = grid_->cursorCell();
        return cell ? grid_->rectOf(*cell).translated(grid_->viewport()->mapToGlobal(QPoint())) : parent()->rect();
    }

    [[nodiscard]] QAccessible::State state() const override {
        QAccessible::State result;
        result.focusable = true;
        result.focused = grid_->hasFocus();
        return result;
    }

private:
    TimetableGrid* grid_;
};

class AccessibleGrid final : public QAccessibleWidget {
public:
    explicit AccessibleGrid(TimetableGrid& grid) : QAccessibleWidget(&grid, QAccessible::List), grid_(&grid) {}
    AccessibleGrid(const AccessibleGrid&) = delete;
    AccessibleGrid& operator=(const AccessibleGrid&) = delete;
    ~AccessibleGrid() override { dropCursor(); }

    /// Screen readers speak when the focus goes to another item, and not all of them when an item's name changes.
    QAccessibleInterface* renewCursor() {
        const QAccessible::Id renewed = QAccessible::registerAccessibleInterface(new AccessibleCursor(*grid_));
        dropCursor();
        cursor_ = renewed;
        return child(0);
    }

    [[nodiscard]] int childCount() const override { return cursor_ ? 1 : 0; }
    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        return cursor_ && index == 0 ? QAccessible::accessibleInterface(*cursor_) : nullptr;
    }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* item) const override {
        return item != nullptr && item == child(0) ? 0 : -1;
    }
    [[nodiscard]] QAccessibleInterface* focusChild() const override { return grid_->hasFocus() ? child(0) : nullptr; }

private:
    void dropCursor() const {
        if (cursor_)
            QAccessible::deleteAccessibleInterface(*cursor_);
    }

    TimetableGrid* grid_;
    std::optional<QAccessible::Id> cursor_;
};

QAccessibleInterface* accessibleGridFor(const QString& /*className*/, QObject* object) {
    auto* grid = qobject_cast<TimetableGrid*>(object);
    return grid == nullptr ? nullptr : new AccessibleGrid(*grid);
}

} // namespace

void installGridAccessibility() {
    // Qt ignores a factory that it has already.
    QAccessible::installFactory(accessibleGridFor);
}

void announceCursor(TimetableGrid& grid) {
    auto* accessible = dynamic_cast<AccessibleGrid*>(QAccessible::queryAccessibleInterface(&grid));
    if (accessible == nullptr || !grid.hasFocus() || grid.cursorInWords().isEmpty())
        return;
    QAccessibleEvent event(accessible->renewCursor(), QAccessible::Focus);
    QAccessible::updateAccessibility(&event);
}

} // namespace orario::ui
