#include "ui/timetable/timetable_menu.h"

#include "core/editing/placing.h"
#include "core/language/text.h"
#include "ui/document/document.h"
#include "ui/files/file_commands.h"
#include "ui/timetable/hand_editor.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/timetable/timetable_page.h"

#include <QMenu>
#include <QMessageBox>

namespace orario::ui {
namespace {

std::vector<LessonId> activeLessons(const School& school) {
    std::vector<LessonId> lessons;
    for (const Course& course : school.courses)
        for (const Lesson& lesson : course.lessons)
            if (lesson.active)
                lessons.push_back(lesson.id);
    return lessons;
}

/// Asks about an open proposal before saving. The grid shows it, so the user would expect it in the file.
void settleBeforeSaving(HandEditor& hand, QWidget& page) {
    if (!hand.proposal() || !hand.proposal()->shown || hand.proposal()->options.empty())
        return;
    if (QMessageBox::question(
            &page, Text::tr("Orario"),
            Text::tr("The Timetable page shows moves that you have not accepted. Accept them first?")) ==
        QMessageBox::Yes)
        hand.choose(0);
    else if (!hand.proposal()->isRepair)
        hand.cancel();
}

} // namespace

void addTimetableActions(QMenu& menu, Document& document, TimetablePage& page, FileCommands& files) {
    HandEditor& hand = page.hand();
    TimetableGrid& grid = page.grid();
    grid.setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& handler) {
        QAction* action = menu.addAction(text, keys, &page, handler);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
        if (!keys.isEmpty())
            grid.addAction(action);
        return action;
    };
    const auto lockAll = [&](bool locked) {
        return [&hand, locked, text = locked ? Text::tr("Lock all lessons") : Text::tr("Unlock all lessons")] {
            hand.edit(text, [&](School& school) {
                for (const auto lock : {&Placement::timeLocked, &Placement::roomLocked})
                    setLocks(school, activeLessons(school), lock, locked);
            });
        };
    };
    add("lockTime", Text::tr("Lock or unlock the &time"), Qt::Key_L,
        [&hand] { hand.toggleLock(&Placement::timeLocked); });
    add("lockRoom", Text::tr("Lock or unlock the &room"), Qt::Key_R,
        [&hand] { hand.toggleLock(&Placement::roomLocked); });
    add("unplace", Text::tr("Move to the tra&y"), QKeySequence::Delete, [&hand] { hand.unplaceSelection(); });
    add("selectAll", Text::tr("Select &all"), QKeySequence::SelectAll,
        [&] { hand.select(activeLessons(document.school())); });
    menu.addSeparator();
    add("lock", Text::tr("&Lock all lessons"), {}, lockAll(true));
    add("unlock", Text::tr("&Unlock all lessons"), {}, lockAll(false));
    add("carryOver", Text::tr("Take the timetable of another &file…"), {}, [&] {
        std::optional<School> other =
            hand.canEdit() ? files.chooseAndRead(Text::tr("Take the timetable of")) : std::nullopt;
        if (!other)
            return;
        const auto match = [own = document.snapshot(), read = std::make_shared<const School>(std::move(*other))](
                               JobControl&) { return proposalOfCarryOver(*own, *read); };
        if (std::optional<Proposal> proposal = hand.prepare(Text::tr("Matching the lessons…"), match))
            hand.propose(std::move(*proposal));
    });
    menu.addSeparator();
    QAction* zoomIn = add("zoomIn", Text::tr("Zoom &in"), QKeySequence::ZoomIn, [&grid] { grid.zoom(1); });
    // Ctrl+= zooms in too, since on many keyboards + is Shift and =.
    zoomIn->setShortcuts({zoomIn->shortcut(), QKeySequence(Qt::CTRL | Qt::Key_Equal)});
    add("zoomOut", Text::tr("Zoom &out"), QKeySequence::ZoomOut, [&grid] { grid.zoom(-1); });
    add("zoomNormal", Text::tr("&Normal size"), Qt::CTRL | Qt::Key_0, [&grid] { grid.zoom(0); });
    QObject::connect(&files, &FileCommands::aboutToWrite, &page, [&] { settleBeforeSaving(hand, page); });
    QObject::connect(&menu, &QMenu::aboutToShow, &page, [&menu, &page] {
        for (QAction* action : menu.actions())
            action->setEnabled(page.isVisible());
    });
    QObject::connect(&menu, &QMenu::aboutToHide, &page, [&menu] {
        for (QAction* action : menu.actions())
            action->setEnabled(true);
    });
}

} // namespace orario::ui
