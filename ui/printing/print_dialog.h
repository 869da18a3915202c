#pragma once

#include "core/model/school.h"
#include "ui/background/job.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;

namespace orario::print {
class Printout;
}

namespace orario::ui {

class AudiencePicker;
class FileCommands;
class PagePreview;

/// What to print, beside a preview of it. It is accepted once the pages have gone to a printer or a PDF.
class PrintDialog : public QDialog {
    Q_OBJECT

public:
    PrintDialog(School school, FileCommands& files, QWidget* parent);
    ~PrintDialog() override;

    /// With the paper and the ink that were chosen.
    [[nodiscard]] const Publishing& options() const { return school_.publishing; }

private:
    void addFields();
    void refresh();
    void showPages(std::shared_ptr<const print::Printout> printout, const QString& status);
    void sendToPrinter();
    void savePdf();

    /// A copy, since a run may end while the dialog is open.
    School school_;
    FileCommands* files_;
    std::shared_ptr<const print::Printout> printout_;
    Job layingOut_;
    QFormLayout* form_;
    QComboBox* layout_ = nullptr;
    QComboBox* before_ = nullptr;
    QComboBox* after_ = nullptr;
    QComboBox* paper_ = nullptr;
    QComboBox* ink_ = nullptr;
    AudiencePicker* whose_;
    PagePreview* preview_;
    QLabel* status_;
    QList<QPushButton*> needingPages_;
};

} // namespace orario::ui
