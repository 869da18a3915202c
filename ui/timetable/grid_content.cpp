#include "ui/timetable/grid_content.h"

#include "core/advice/closures.h"
#include "core/language/text.h"
#include "core/model/class_rows.h"
#include "core/model/lists.h"
#include "core/model/queries.h"

#include <set>

namespace orario::ui {
namespace {

template <class Item>
QString shortNames(const SchoolIndex& index, const std::vector<Id<Item>>& ids) {
    const QStringList names = shortNamesOf(index, ids);
    return names.size() == 1 ? names.first() : names.join(Text::tr(", ", "between the items of a list"));
}

void assignLanes(GridRow& row) {
    std::ranges::stable_sort(row.blocks, {}, &GridBlock::column);
    std::vector<int> laneEnds;
    auto clusterStart = row.blocks.begin();
    for (auto block = row.blocks.begin(); block != row.blocks.end(); ++block) {
        const auto isFree = [&](int end) { return end <= block->column; };
        if (std::ranges::all_of(laneEnds, isFree)) {
            laneEnds.clear();
            clusterStart = block;
        }
        block->lane = static_cast<int>(std::ranges::find_if(laneEnds, isFree) - laneEnds.begin());
        laneEnds.resize(static_cast<std::size_t>(std::max(countOf(laneEnds), block->lane + 1)));
        laneEnds[static_cast<std::size_t>(block->lane)] = block->column + block->length;
        std::for_each(clusterStart, block + 1, [&](GridBlock& member) { member.lanes = countOf(laneEnds); });
        row.lanes = std::max(row.lanes, countOf(laneEnds));
    }
}

class ContentBuilder {
public:
    ContentBuilder(const SchoolIndex& index, GridView view)
        : index_(&index), school_(&index.school()), rowsBy_(view.rows), colourBy_(view.colours) {
        for (const Day& day : school_->week.days)
            content_.days.append(day.name);
        for (const Period& period : school_->week.periods)
            content_.periods.append(period.name);
        content_.breaks = weekMaskOf(school_->week.breaks, index);
        content_.growsForLanes = rowsBy_ == RowsBy::Class;
        addRows();
        for (const Closure& closure : closuresOf(index))
            for (const int row : rowsCoveredBy(closure.whose))
                addTimes(rowAt(row).unavailable, closure.times);
    }

    GridContent fill(const Timetable& timetable, const Assessment& assessment) {
        // While many lessons wait in the tray, the gaps that they leave break rules and look like days off.
        const bool isNearlyWhole = assessment.unplaced * 10 <= assessment.lessons;
        std::set<LessonId> faulty;
        for (const Violation& violation : assessment.violations)
            if (!violation.cost.feasible() &&
                (isNearlyWhole ? violation.origin.cause != Cause::Unplaced : violation.origin.cause == Cause::Clash))
                faulty.insert(violation.lessons.begin(), violation.lessons.end());
        for (const Course& course : school_->courses)
            for (const Lesson& lesson : course.lessons)
                if (lesson.active)
                    addLesson(course, lesson, timetable.placementOf(lesson.id), faulty.contains(lesson.id));
        for (GridRow& row : content_.rows) {
            assignLanes(row);
            row.courses = sortedSet(row.courses);
            if (rowsBy_ == RowsBy::Teacher && isNearlyWhole && !row.blocks.empty())
                findDaysOff(row);
        }
        return std::move(content_);
    }

private:
    GridRow& rowAt(int row) { return content_.rows[static_cast<std::size_t>(row)]; }

    GridRow& addRow(const QString& name, const QString& detail = {}) {
        return content_.rows.emplace_back(GridRow{.name = name,
                                                  .detail = detail,
                                                  .unavailable = engine::WeekMask(content_.breaks.size()),
                                                  .position = countOf(content_.rows)});
    }

    void addRows() {
        if (rowsBy_ == RowsBy::Class) {
            for (const ClassId id : classRows_.emplace(*index_).classes())
                addRow((*index_)[id].name);
        } else if (rowsBy_ == RowsBy::Room) {
            for (const Room& room : school_->rooms)
                addRow(room.name, room.building ? (*index_)[*room.building].name : QString()).room = room.id;
        } else {
            addTeacherRows();
        }
    }

    void addTeacherRows() {
        std::map<TeacherId, std::vector<SubjectId>> taught;
        for (const Course& course : school_->courses)
            for (const TeacherId teacher : course.teachers)
                if (course.kind == CourseKind::Teaching && !contains(taught[teacher], course.subject))
                    taught[teacher].push_back(course.subject);
        for (const Teacher& teacher : school_->teachers)
            addRow(teacher.name,
                   shortNames(*index_, taught[teacher.id].empty() ? teacher.subjects : taught[teacher.id]));
    }

    template <class Item>
    [[nodiscard]] std::vector<int> positionsOf(const std::vector<Id<Item>>& ids) const {
        std::vector<int> positions;
        positions.reserve(ids.size());
        for (const Id<Item> id : ids)
            positions.push_back(index_->position(id));
        return sortedSet(positions);
    }

    [[nodiscard]] std::vector<int> rowsCoveredBy(const Scope& scope) const {
        if (const auto* teachers = std::get_if<Selection<Teacher>>(&scope);
            teachers != nullptr && rowsBy_ == RowsBy::Teacher)
            return positionsOf(index_->selected(*teachers));
        if (const auto* rooms = std::get_if<Selection<Room>>(&scope); rooms != nullptr && rowsBy_ == RowsBy::Room)
            return positionsOf(index_->selected(*rooms));
        const auto* classes = std::get_if<Selection<SchoolClass>>(&scope);
        return classes != nullptr && classRows_ ? classRows_->rowsWithin(index_->selected(*classes))
                                                : std::vector<int>();
    }

    [[nodiscard]] std::vector<int> rowsOf(const Course& course, const Placement& placement) const {
        if (classRows_)
            return classRows_->rowsTouching(course.classes);
        if (rowsBy_ == RowsBy::Teacher)
            return positionsOf(teachersOf(course, placement));
        return positionsOf(roomsOf(placement));
    }

    void addLesson(const Course& course, const Lesson& lesson, const Placement& placement, bool faulty) {
        const std::optional<Slot> start = placement.start ? placement.start : lesson.fixedStart;
        const std::vector<int> rows = rowsOf(course, placement);
        for (const int row : rows)
            rowAt(row).courses.push_back(course.id);
        if (!start)
            return;
        const int period = index_->position(start->period);
        GridBlock block{.lesson = lesson.id,
                        .column = (index_->position(start->day) * content_.periodCount()) + period,
                        .length = std::min(lesson.length, content_.periodCount() - period),
                        .kind = course.kind,
                        .pinned = lesson.fixedStart || placement.timeLocked,
                        .roomLocked = placement.roomLocked && placement.room,
                        .coTaught = teachersOf(course, placement).size() > 1,
                        .breaksAMust = faulty};
        const QString subject = shortNames(*index_, std::vector{course.subject});
        if (course.kind != CourseKind::Teaching) {
            block.label = dutyLetter(course.kind);
        } else if (rowsBy_ == RowsBy::Class || course.classes.empty()) {
            block.label = subject;
            block.detail = shortNames(*index_, teachersOf(course, placement));
        } else {
            block.label = shortNames(*index_, course.classes);
            block.detail = subject;
        }
        block.colourId = colourIdOf(course, colourBy_);
        if (placement.room && rowsBy_ != RowsBy::Room && !block.detail.isEmpty())
            block.detail += separator_ + (*index_)[*placement.room].name;
        for (const int row : rows)
            rowAt(row).blocks.push_back(block);
    }

    void findDaysOff(GridRow& row) const {
        for (int day = 0; day < countOf(content_.days); ++day)
            if (std::ranges::none_of(
                    row.blocks, [&](const GridBlock& block) { return block.column / content_.periodCount() == day; }))
                row.daysOff.push_back(day);
    }

    const SchoolIndex* index_;
    const School* school_;
    RowsBy rowsBy_;
    ColourBy colourBy_;
    std::optional<ClassRows> classRows_;
    QString separator_ = Text::tr(" · ", "between the parts of a status line");
    GridContent content_;
};

} // namespace

int colourIdOf(const Course& course, ColourBy colours) {
    return colours == ColourBy::Subject || course.classes.empty() ? course.subject.value : course.classes.front().value;
}

std::vector<const GridBlock*> GridRow::blocksAt(int column) const {
    std::vector<const GridBlock*> found;
    for (const GridBlock& block : blocks)
        if (block.column <= column && column < block.column + block.length)
            found.push_back(&block);
    return found;
}

GridContent gridContent(const SchoolIndex& index, const Timetable& timetable, const Assessment& assessment,
                        GridView view) {
    return ContentBuilder(index, view).fill(timetable, assessment);
}

} // namespace orario::ui
