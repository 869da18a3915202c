#pragma once

#include "core/model/ids.h"

#include <QTreeWidget>

namespace orario::ui {

/// A narrow list of wrapped sentences, perhaps in groups, each about some lessons.
class LessonTree : public QTreeWidget {
    Q_OBJECT

public:
    struct Line {
        QString text;
        QIcon icon;
        std::vector<LessonId> lessons;
        /// The line is listed under each of these; at the top if there are none.
        QStringList groups;
    };

    explicit LessonTree(const QString& name);

    /// Groups come in the order of their first lines, and stay open or closed as they were.
    void list(const std::vector<Line>& lines);

Q_SIGNALS:
    /// Empty when the selection is cleared.
    void lessonsSelected(const std::vector<orario::LessonId>& lessons);
    /// By Enter or a double click on a line.
    void lessonsActivated(const std::vector<orario::LessonId>& lessons);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::map<const QTreeWidgetItem*, std::vector<LessonId>> lessonsOf_;
    QSet<QString> open_;
};

} // namespace orario::ui
