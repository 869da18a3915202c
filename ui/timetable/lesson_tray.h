#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <QListWidget>

namespace orario::ui {

/// The lessons that have no place, in one line.
class LessonTray : public QListWidget {
    Q_OBJECT

public:
    explicit LessonTray(QWidget* parent = nullptr);

    /// Only those whose words contain `search`.
    void list(const Assessment& assessment, const SchoolIndex& index, const QString& search);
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
