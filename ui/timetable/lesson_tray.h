#pragma once

#include "ui/timetable/grid_content.h"

#include <QListWidget>

namespace orario::ui {

/// The lessons that have no place, in one line.
class LessonTray : public QListWidget {
    Q_OBJECT

public:
    struct Filter {
        /// Only lessons whose description contains this are listed.
        QString search;
        /// If set, only the lessons that belong in this row.
        const GridRow* row = nullptr;
    };

    explicit LessonTray(QWidget* parent = nullptr);

    /// Returns how many pass the filter, though it lists only the first few hundred.
    int list(const Assessment& assessment, const SchoolIndex& index, const Filter& filter, ColourBy colours);
    [[nodiscard]] std::optional<LessonId> lessonAt(QPoint viewportPoint) const {
        return lessonOf(itemAt(viewportPoint));
    }
    [[nodiscard]] std::optional<LessonId> currentLesson() const { return lessonOf(currentItem()); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static std::optional<LessonId> lessonOf(const QListWidgetItem* item);
};

} // namespace orario::ui
