#pragma once

#include "core/io/sheets/load_import.h"
#include "ui/background/job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLayout;
class QPushButton;
class QScrollArea;
class QSpinBox;

namespace orario::ui {

class ImportPreview;

/// Shows how a sheet of teaching loads will be read, and lets the user correct that.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `open` is the school that the courses may be added to, if there is one.
    ImportDialog(const QString& path, sheets::Workbook book, std::shared_ptr<const School> open, QWidget* parent);

    [[nodiscard]] bool addsToOpenSchool() const;
    [[nodiscard]] std::shared_ptr<const sheets::LoadReading> reading() const { return reading_; }
    /// Faults first, then whatever was left out.
    [[nodiscard]] const QStringList& report() const { return report_; }

    void accept() override;

private:
    struct Outcome;

    QLayout* makeSourceRow();
    QLayout* makeColumnChoices();
    [[nodiscard]] const sheets::Sheet& sheet() const;
    void guess();
    void chooseColumn(sheets::Role role, int column);
    void reread();
    void showReading(const Outcome& outcome);
    void useEncoding(const QByteArray& encoding);
    void showColumns();
    void showQuestions();

    QString path_;
    std::shared_ptr<const School> open_;
    std::shared_ptr<const sheets::Workbook> book_;
    sheets::Columns columns_;
    sheets::Answers answers_;
    std::shared_ptr<const sheets::LoadReading> reading_;
    QStringList report_;
    Job rereading_;

    QComboBox* sheetChoice_;
    QComboBox* target_;
    QSpinBox* headerRow_;
    std::map<sheets::Role, QComboBox*> roles_;
    ImportPreview* preview_;
    QScrollArea* questions_;
    QLabel* summary_;
    QPushButton* accept_;
};

} // namespace orario::ui
