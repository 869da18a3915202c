#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace orario::ui {

class LessonTree;

/// The broken musts and unmet wishes of the timetable that is shown, the worst first.
class ProblemList : public QWidget {
    Q_OBJECT

public:
    enum class Standing : std::uint8_t { Settled, Solving, NotYetAssessed };

    ProblemList();

    [[nodiscard]] LessonTree& tree() const { return *tree_; }
    void list(const Assessment& assessment, const SchoolIndex& index, Standing standing);

Q_SIGNALS:
    /// list() should be called again.
    void regrouped();

private:
    QComboBox* grouping_;
    QLabel* advice_;
    LessonTree* tree_;
};

} // namespace orario::ui
