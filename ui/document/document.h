#pragma once

#include "core/advice/assessment.h"
#include "core/advice/loads.h"

#include <QUndoStack>

#include <functional>

namespace orario::ui {

/// The open school. Every change goes through its undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    /// One edit: the other version of those parts of the school that it changed.
    struct Step {
        QString text;
        School other;
        std::vector<bool> differs;
    };

    /// What can be undone and redone from a school.
    struct History {
        School school;
        std::vector<Step> steps;
        int done = 0;
    };

    using QObject::QObject;

    [[nodiscard]] const School& school() const { return school_; }
    [[nodiscard]] const SchoolIndex& index() const { return index_; }
    /// These two are worked out when they are first asked for after a change.
    [[nodiscard]] const Assessment& assessment() const;
    [[nodiscard]] const Loads& loads() const;
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    [[nodiscard]] bool isOpen() const { return open_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    /// Where the school came from, or was last saved. Empty for a new one.
    [[nodiscard]] const QString& path() const { return path_; }

    /// Throws SchoolError, and then keeps the school that is open.
    void replace(School school, const QString& path);
    void close();
    void markSaved(const QString& path);

    /// Makes `change` to a copy of the school, and the copy the school, as one undoable step. Does nothing if nothing
    /// changes. Throws SchoolError, as `change` may, if the result could not be used; the school then stays as it was.
    void edit(const QString& undoText, const std::function<void(School&)>& change);
    /// The school as edit() would leave it.
    [[nodiscard]] School edited(const std::function<void(School&)>& change) const;
    void setTimetable(Timetable timetable, const QString& undoText);

    [[nodiscard]] History history() const;
    /// For a school that has just been opened. Does nothing if the history is that of another.
    void resume(const History& history);

Q_SIGNALS:
    /// Another school, or none, is open. changed() follows.
    void replaced();
    void aboutToChange();
    void changed();
    void pathChanged();

private:
    class Swap;

    void reindex();
    void install(School school, const QString& path, bool open);

    School school_;
    SchoolIndex index_{school_};
    mutable std::optional<Assessment> assessment_;
    mutable std::optional<Loads> loads_;
    QUndoStack undoStack_;
    QString path_;
    bool open_ = false;
    /// While the steps of a history are put on the stack, which must not make them again.
    bool resuming_ = false;
};

} // namespace orario::ui
