#pragma once

#include "core/formats/files.h"

#include <QObject>

#include <functional>

namespace orario::ui {

class Document;
class FileGuard;
class JobControl;
class SolveController;

/// Opening, saving and exporting, with the questions and messages that go with them.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, SolveController& solver, QWidget* window);

    /// If the file is bad, says why and leaves the open school, and any run, as they were.
    void open(const QString& path);
    void chooseAndOpen();
    void startNewSchool();
    void chooseAndImport();
    void saveTemplate();
    /// Asks for a school's file, and reads it without opening it in the window.
    std::optional<School> chooseAndRead(const QString& title);
    bool save();
    bool saveAs();
    /// Makes what the user sees part of the school: what is being typed, the best of a run, and any proposal.
    void settle();
    /// This and exportAs() ask where to, and report. False if nothing was written.
    bool exportSchool(const Format& format);
    /// `content` runs in the background, and so must own what it reads.
    using Content = std::function<Written(const QString& path, JobControl& control)>;
    bool exportAs(const Format& format, const Content& content);
    /// Asks about unsaved work, and ends any run. False if the user would rather go on.
    bool releaseSchool();
    void complain(const QString& headline, const QString& cause);

Q_SIGNALS:
    void reported(const QString& headline, const QStringList& details);
    void aboutToWrite();
    void imported(bool hasTimetable);
    void changedOnDisk();

private:
    [[nodiscard]] QString folder() const;
    QString askForSource(const QString& title);
    QString askForTarget(const QString& title, const Format& format);
    bool write(const QString& path);
    bool exportTo(const QString& path, const Content& content);

    void importSheet(const QString& path);
    void guardFile();

    Document* document_;
    SolveController* solver_;
    QWidget* window_;
    FileGuard* guard_;
    /// The last file opened, imported or written. The next file dialog starts in its folder.
    QString lastFile_;
};

} // namespace orario::ui
