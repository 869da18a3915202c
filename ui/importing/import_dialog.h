#pragma once

#include "core/io/sheets/load_import.h"
#include "ui/background/job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLayout;
class QPlainTextEdit;
class QPushButton;
class QSpinBox;

namespace orario::ui {

class ImportPreview;
class LayoutForm;
class QuestionList;

/// A workbook with the guess of how to read it. Both take time, so load() is for another thread.
struct PlannedWorkbook {
    std::shared_ptr<const sheets::Workbook> book;
    sheets::Plan plan;

    static PlannedWorkbook load(const QString& path, const QByteArray& encoding = {});
};

/// Shows how a workbook will be read and what that does to the school, and lets the user correct it.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `open` is the school that the courses may be added to, if there is one.
    ImportDialog(const QString& path, PlannedWorkbook source, std::shared_ptr<const School> open, QWidget* parent);

    [[nodiscard]] bool addsToOpenSchool() const;
    /// The import as the user has set it up, into the school that it is given or a new one. It may run on any thread,
    /// and throws SchoolError.
    [[nodiscard]] std::function<sheets::Import(const School*)> importer() const;

    void accept() override;

private:
    struct Outcome;

    QLayout* makeSourceRow();
    QWidget* makeEncodingChoice();
    QWidget* makeRemarks();
    QLayout* makeBottomRow();
    [[nodiscard]] std::size_t shownSheet() const;
    void useEncoding(const QByteArray& encoding);
    void showSheet();
    void reread();
    void showOutcome(const Outcome& outcome);

    QString path_;
    std::shared_ptr<const School> open_;
    PlannedWorkbook source_;
    sheets::Answers answers_;
    sheets::WeekSize week_;
    std::shared_ptr<const sheets::Import> result_;
    Job rereading_;

    QComboBox* sheetChoice_;
    QCheckBox* isRead_;
    QComboBox* target_;
    LayoutForm* form_;
    ImportPreview* preview_;
    QuestionList* questions_;
    QPlainTextEdit* report_;
    QWidget* weekFields_;
    QSpinBox* days_;
    QSpinBox* periods_;
    QLabel* summary_;
    QPushButton* accept_;
};

} // namespace orario::ui
