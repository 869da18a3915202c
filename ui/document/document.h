#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <QUndoStack>

namespace orario::ui {

/// The open school. Every change goes through its undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    [[nodiscard]] const School& school() const { return school_; }
    [[nodiscard]] const SchoolIndex& index() const { return index_; }
    /// Of the school's current timetable. Worked out when it is first asked for after a change.
    [[nodiscard]] const Assessment& assessment() const;
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    [[nodiscard]] bool isOpen() const { return open_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    /// Where the school came from, or was last saved.
    [[nodiscard]] const QString& path() const { return path_; }

    /// Throws SchoolError, and then keeps the school that is open.
    void replace(School school, const QString& path);
    void close();
    void markSaved(const QString& path);

    /// Does nothing if the timetable is as it was.
    void setTimetable(Timetable timetable, const QString& undoText);

Q_SIGNALS:
    /// Another school, or none, is open.
    void replaced();
    void timetableChanged();
    void pathChanged();

private:
    class TimetableSwap;

    School school_;
    SchoolIndex index_{school_};
    mutable std::optional<Assessment> assessment_;
    QUndoStack undoStack_;
    QString path_;
    bool open_ = false;
};

} // namespace orario::ui
