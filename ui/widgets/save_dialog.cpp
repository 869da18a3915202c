#include "ui/widgets/save_dialog.h"

#include "core/language/text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace orario::ui {

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedPath, const QString& kind) {
    const QFileInfo suggested(suggestedPath);
    const QString ending = '.' + suggested.suffix();
    QFileDialog dialog(parent, title, suggested.path(), kind.isEmpty() ? '*' + ending : kind + " (*" + ending + ')');
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suggested.suffix());
    dialog.selectFile(suggested.fileName());
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        if (path.endsWith(ending, Qt::CaseInsensitive))
            return path;
        // The dialog adds no extension to a name with a full stop in it, and so has asked about the wrong file.
        path += ending;
        QMessageBox question(QMessageBox::Warning, title,
                             Text::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                             QMessageBox::Yes | QMessageBox::No, parent);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::No);
        if (!QFileInfo::exists(path) || question.exec() == QMessageBox::Yes)
            return path;
    }
    return {};
}

} // namespace orario::ui
