#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace orario::ui {

/// The broken musts and unmet wishes of the timetable that is shown, the worst first.
class ProblemList : public QWidget {
    Q_OBJECT

public:
    explicit ProblemList(QWidget* parent = nullptr);

    void list(const Assessment& assessment, const SchoolIndex& index, bool solving);
    void clearSelection();

Q_SIGNALS:
    /// Empty when the selection is cleared.
    void lessonsSelected(const std::vector<orario::LessonId>& lessons);

private:
    QLabel* title_;
    QLabel* advice_;
    QListWidget* items_;
    std::vector<std::vector<LessonId>> lessonsOfItem_;
};

} // namespace orario::ui
