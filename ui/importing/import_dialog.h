#pragma once

#include "core/io/sheets/load_import.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLayout;
class QPushButton;
class QScrollArea;
class QSpinBox;
class QTableWidget;

namespace orario::ui {

/// Shows how a sheet of teaching loads will be read, and lets the user correct that.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `open` is the school that the courses may be added to, if there is one. Throws SchoolError.
    ImportDialog(const QString& path, const School* open, QWidget* parent);

    [[nodiscard]] bool addsToOpenSchool() const;
    [[nodiscard]] const sheets::LoadReading& reading() const { return reading_; }
    /// Faults first, then whatever was left out.
    [[nodiscard]] QStringList report() const;

private:
    QLayout* makeSourceRow();
    QLayout* makeColumnChoices();
    [[nodiscard]] const sheets::Sheet& sheet() const;
    void guess();
    void chooseColumn(sheets::Role role, int column);
    void reread();
    void showColumns();
    void showQuestions();

    QString path_;
    const School* open_;
    sheets::Workbook book_;
    sheets::Columns columns_;
    sheets::Answers answers_;
    sheets::LoadReading reading_;

    QComboBox* sheetChoice_;
    QComboBox* target_;
    QSpinBox* headerRow_;
    std::map<sheets::Role, QComboBox*> roles_;
    QTableWidget* preview_;
    QScrollArea* questions_;
    QLabel* summary_;
    QPushButton* accept_;
};

} // namespace orario::ui
