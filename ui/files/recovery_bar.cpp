#include "ui/files/recovery_bar.h"

#include "core/model/school_error.h"
#include "ui/files/file_commands.h"

#include <QFileInfo>
#include <QLocale>

namespace orario::ui {

RecoveryBar::RecoveryBar(Autosave& autosave, FileCommands& files) : autosave_(&autosave), files_(&files) {
    offerNext();
}

void RecoveryBar::offerNext() {
    if (orphans_.empty()) {
        hide();
        return;
    }
    const Autosave::Orphan& orphan = orphans_.front();
    const QString school = orphan.path.isEmpty() ? tr("a new school") : QFileInfo(orphan.path).fileName();
    post(tr("Orario ended unexpectedly with unsaved work on %1 (%2).")
             .arg(school, QLocale().toString(orphan.saved, QLocale::ShortFormat)),
         {});
    offer(tr("Recover it"), [this] { recover(); });
    offer(tr("Delete it"), [this] {
        Autosave::discard(orphans_.front().stem);
        orphans_.erase(orphans_.begin());
        offerNext();
    });
}

void RecoveryBar::recover() {
    if (!files_->releaseSchool())
        return;
    try {
        if (!autosave_->recover(orphans_.front()))
            return;
        orphans_.erase(orphans_.begin());
        offerNext();
    } catch (const SchoolError& error) {
        files_->complain(tr("The work could not be recovered. The file that you last saved is not affected."),
                         error.message());
    }
}

} // namespace orario::ui
