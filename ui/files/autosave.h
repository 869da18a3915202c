#pragma once

#include "ui/background/job.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <memory>

namespace orario::ui {

class Document;
class SolveController;

/// Keeps a copy of unsaved work, a running solver's best timetable included, in the user's application data. The copy
/// is removed when the work is saved or given up, so one that is found later was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// Work whose window is gone. No other window offers it while this exists.
    struct Orphan {
        QString stem;
        /// Where the school came from; empty for a new one.
        QString path;
        QDateTime saved;
        std::shared_ptr<QLockFile> claim;
    };

    Autosave(Document& document, SolveController& solver);
    ~Autosave() override;

    /// The newest first.
    static std::vector<Orphan> orphans();
    /// Opens it as unsaved work. False if the user cancels. Throws SchoolError, and then leaves the copy where it is.
    bool recover(const Orphan& orphan);
    static void discard(const QString& stem);

Q_SIGNALS:
    void failed(const QString& cause);

private:
    [[nodiscard]] bool hasUnsavedWork() const;
    void schedule();
    /// `then` is called, on another thread, once the copy is safe.
    void write(const std::function<void()>& then = {});

    Document* document_;
    SolveController* solver_;
    /// The path, without extension, of the files that make up the copy.
    QString stem_;
    QLockFile lock_;
    QTimer timer_;
    Job writing_;
    bool failing_ = false;
};

} // namespace orario::ui
