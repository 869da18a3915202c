#include "ui/timetable/panels/inspector.h"

#include "core/advice/staffing.h"
#include "core/editing/placing.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/timetable/change_wording.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QListWidget>

namespace orario::ui {
namespace {

QString describeFit(const QString& name, const TeacherFit& fit) {
    if (fit.busyLessons == 0)
        return (fit.qualified ? Inspector::tr("%1 (qualified, free)", "a teacher")
                              : Inspector::tr("%1 (free)", "a teacher"))
            .arg(name);
    return (fit.qualified ? Inspector::tr("%1 (qualified, busy for %n lesson(s))", "a teacher", fit.busyLessons)
                          : Inspector::tr("%1 (busy for %n lesson(s))", "a teacher", fit.busyLessons))
        .arg(name);
}

} // namespace

Inspector::Inspector(const Document& document, HandEditor& hand)
    : document_(&document),
      hand_(&hand),
      title_(headingLabel({})),
      timeLock_(new QCheckBox(tr("Lock the time"))),
      roomLock_(new QCheckBox(tr("Lock the room"))),
      single_(new QWidget),
      form_(new QFormLayout(single_)),
      room_(new QComboBox),
      teacher_(new QComboBox),
      placesTitle_(plainLabel()),
      places_(new QListWidget) {
    title_->setWordWrap(true);
    room_->setObjectName("room");
    teacher_->setObjectName("teacher");
    teacher_->setToolTip(tr("Changes the teacher of the whole course"));
    places_->setObjectName("betterPlaces");
    places_->setAccessibleName(tr("Other places for the lesson"));
    places_->setFixedHeight(((fontMetrics().height() + 2) * 4) + 6);
    places_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (QComboBox* choice : {room_, teacher_}) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->installEventFilter(this);
    }
    room_->setAccessibleName(tr("Room"));
    teacher_->setAccessibleName(tr("Course's teacher"));
    form_->setContentsMargins({});
    form_->setVerticalSpacing(3);
    form_->addRow(room_->accessibleName(), room_);
    form_->addRow(teacher_->accessibleName(), teacher_);
    form_->addRow(placesTitle_);
    form_->addRow(places_);
    auto* locks = new QHBoxLayout;
    locks->addWidget(timeLock_);
    locks->addWidget(roomLock_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 4);
    column->setSpacing(3);
    column->addWidget(title_);
    column->addLayout(locks);
    column->addWidget(single_);

    connect(&hand, &HandEditor::selectionChanged, this, &Inspector::refresh);
    connect(timeLock_, &QCheckBox::clicked, this, [this] { hand_->toggleLock(&Placement::timeLocked); });
    connect(roomLock_, &QCheckBox::clicked, this, [this] { hand_->toggleLock(&Placement::roomLocked); });
    connect(room_, &QComboBox::activated, this, [this] {
        const std::optional<RoomId> room =
            room_->currentData().isValid() ? std::optional(RoomId{room_->currentData().toInt()}) : std::nullopt;
        hand_->edit(tr("Change the room"), [&](School& school) { setRoom(school, hand_->selection().front(), room); });
    });
    connect(teacher_, &QComboBox::activated, this, [this] {
        const CourseId course = document_->index().courseOf(hand_->selection().front()).id;
        hand_->edit(tr("Change the teacher"),
                    [&](School& school) { setTeacher(school, course, {teacher_->currentData().toInt()}); });
    });
    connect(places_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            hand_->advise(hand_->describeHint(hand_->selection().front(), ranked_.at(static_cast<std::size_t>(row))));
    });
    connect(places_, &QListWidget::activated, this, [this](const QModelIndex& place) {
        hand_->makeMove(hand_->selection().front(), MoveHint(ranked_.at(static_cast<std::size_t>(place.row()))));
    });
}

bool Inspector::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A wheel that passes over a choice must not edit the school.
    return event->type() == QEvent::Wheel;
}

void Inspector::refresh() {
    const std::vector<LessonId>& lessons = hand_->selection();
    const SchoolIndex& index = document_->index();
    const QSignalBlocker quiet(places_);
    places_->clear();
    setVisible(!lessons.empty() && hand_->canEdit());
    if (isHidden())
        return;
    showLock(*timeLock_, &Placement::timeLocked);
    showLock(*roomLock_, &Placement::roomLocked);
    roomLock_->setVisible(!document_->school().rooms.empty() || roomLock_->checkState() != Qt::Unchecked);
    single_->setVisible(lessons.size() == 1);
    if (lessons.size() > 1) {
        title_->setText(tr("%n lesson(s) selected", nullptr, countOf(lessons)));
        return;
    }
    const std::optional<Slot>& start = document_->school().timetable().placementOf(lessons.front()).start;
    title_->setText(
        tr("%1, %2", "lesson, its time")
            .arg(describe(index.courseOf(lessons.front()), index), start ? describe(*start, index) : tr("not placed")));
    showRooms(lessons.front());
    showTeachers(lessons.front());
    showPlaces(lessons.front());
}

void Inspector::showLock(QCheckBox& box, bool Placement::* lock) {
    const std::vector<LessonId>& lessons = hand_->selection();
    const Timetable& timetable = document_->school().timetable();
    const auto locked =
        std::ranges::count_if(lessons, [&](LessonId lesson) { return timetable.placementOf(lesson).*lock; });
    const Qt::CheckState some = locked == std::ssize(lessons) ? Qt::Checked : Qt::PartiallyChecked;
    box.setCheckState(locked == 0 ? Qt::Unchecked : some);
    box.setEnabled(locked > 0 || std::ranges::any_of(lessons, [&](LessonId lesson) {
                       return timetable.placementOf(lesson).start.has_value();
                   }));
}

void Inspector::showRooms(LessonId lesson) {
    const School& school = document_->school();
    const std::vector<RoomId> taken = roomsTakenDuring(school, lesson);
    const std::optional<RoomId>& current = school.timetable().placementOf(lesson).room;
    room_->clear();
    room_->addItem(tr("No room"));
    for (const Room& room : school.rooms)
        room_->addItem(contains(taken, room.id) && room.suite.empty() ? tr("%1 (taken)").arg(room.name) : room.name,
                       room.id.value);
    room_->setCurrentIndex(current ? room_->findData(current->value) : 0);
    form_->setRowVisible(room_, !school.rooms.empty());
}

void Inspector::showTeachers(LessonId lesson) {
    const SchoolIndex& index = document_->index();
    const Course& course = index.courseOf(lesson);
    std::optional<TeacherId> current = document_->school().timetable().placementOf(lesson).teacher;
    if (!course.anyQualifiedTeacher)
        current = course.teachers.empty() ? std::nullopt : std::optional(course.teachers.front());
    teacher_->clear();
    QFont bold = font();
    bold.setBold(true);
    for (const TeacherFit& fit : teacherFitsFor(course, index)) {
        const QString& name = index[fit.teacher].name;
        teacher_->addItem(fit.teacher == current ? name : describeFit(name, fit), fit.teacher.value);
        if (fit.qualified && fit.busyLessons == 0)
            teacher_->setItemData(teacher_->count() - 1, bold, Qt::FontRole);
    }
    teacher_->setCurrentIndex(current ? teacher_->findData(current->value) : -1);
}

void Inspector::showPlaces(LessonId lesson) {
    ranked_ = hand_->hintsFor(lesson);
    const bool canMove = !ranked_.empty();
    std::erase_if(ranked_, [](const MoveHint& hint) { return !hint.isAllowed(); });
    std::ranges::stable_sort(ranked_, {}, &MoveHint::change);
    for (const MoveHint& hint : ranked_)
        places_->addItem((hint.kind == MoveHint::Kind::Swap ? tr("%1, swap: %2") : tr("%1: %2", "time, change in cost"))
                             .arg(describe(hint.start, document_->index()), describeChange(hint.change)));
    places_->setEnabled(!ranked_.empty());
    placesTitle_->setText(canMove ? tr("No place is free. Drag it for a chain of moves.")
                                  : tr("It stays where it is."));
    if (document_->advisor() == nullptr)
        placesTitle_->setText(tr("Looking for other places…"));
    else if (!ranked_.empty())
        placesTitle_->setText(ranked_.front().change < engine::Cost{} ? tr("Best places (double-click to move)")
                                                                      : tr("No better place; the next best are"));
}

} // namespace orario::ui
