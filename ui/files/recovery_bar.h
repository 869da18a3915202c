#pragma once

#include "ui/files/autosave.h"
#include "ui/widgets/notice_bar.h"

namespace orario::ui {

class FileCommands;

/// Offers back the work that a crash left behind, one school at a time. What is dismissed is offered again next time.
class RecoveryBar : public NoticeBar {
    Q_OBJECT

public:
    RecoveryBar(Autosave& autosave, FileCommands& files);

private:
    void offerNext();
    void recover();

    Autosave* autosave_;
    FileCommands* files_;
    std::vector<Autosave::Orphan> orphans_ = Autosave::orphans();
};

} // namespace orario::ui
