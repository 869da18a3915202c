#include "core/io/sheets/course_merge.h"

#include "core/editing/items.h"
#include "core/editing/lesson_pattern.h"
#include "core/editing/removal.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"
#include "core/model/school_index.h"
#include "core/rules/wording.h"

#include <deque>
#include <numeric>
#include <set>

namespace orario::sheets {
namespace {

/// The fields by which a course of the sheet is matched with one of the school.
struct Likeness {
    bool subject = true;
    bool classes = true;
    bool teachers = true;
    bool hours = false;
};

std::vector<int> lengthsOfLessons(const Course& course) {
    std::vector<int> lengths;
    lengths.reserve(course.lessons.size());
    for (const Lesson& lesson : course.lessons)
        lengths.push_back(lesson.length);
    return lengths;
}

class CourseMerger {
public:
    CourseMerger(School& school, const std::vector<LoadCourse>& courses)
        : school_(&school),
          rows_(&courses),
          before_(school.courses),
          matches_(courses.size()),
          isMatched_(before_.size()) {
        NameIndex subjects(school.subjects);
        NameIndex classes(school.classes);
        NameIndex teachers(school.teachers);
        NameIndex rooms(school.rooms);
        NameIndex tags(school.tags);
        for (const LoadCourse& row : courses) {
            Course& read = read_.emplace_back(Course{.subject = subjects.findOrAdd(row.subject),
                                                     .tags = tags.findOrAddAll(row.tags),
                                                     .classes = classes.findOrAddAll(row.classNames()),
                                                     .teachers = teachers.findOrAddAll(row.teachers),
                                                     .rooms = rooms.findOrAddAll(row.rooms),
                                                     .comment = row.notes});
            for (const int length : row.lengths.value_or(std::vector<int>()))
                read.lessons.push_back({.length = length});
            if (lessons_ += countOf(read.lessons); lessons_ > limits::lessons)
                throw SchoolError(Text::tr("the sheet has more than %1 lessons").arg(limits::lessons));
        }
    }

    Merge merge(Asker& asker) {
        match({});
        match({.teachers = false});
        // In a sheet of other courses, such as another department's, these would join courses that differ.
        const bool isCorrection = std::ranges::count(isMatched_, true) * 2 > std::ssize(before_);
        if (isCorrection) {
            match({.subject = false, .hours = true});
            match({.classes = false, .hours = true});
        }
        CourseId freeCourse = nextId(school_->courses);
        LessonId freeLesson = nextLessonId(*school_);
        for (std::size_t row = 0; row < read_.size(); ++row) {
            Course& course = matches_[row] ? school_->courses[*matches_[row]]
                                           : school_->courses.emplace_back(Course{.id = {freeCourse.value++}});
            update(course, row, freeLesson);
            result_.courses.push_back(course.id);
        }
        describeChanges();
        if (isCorrection)
            settleMissingCourses(asker);
        removeDangling(*school_);
        return std::move(result_);
    }

private:
    void match(Likeness likeness) {
        const auto keyOf = [&](const Course& course) {
            return std::tuple(likeness.subject ? course.subject : SubjectId(),
                              likeness.classes ? sortedSet(course.classes) : std::vector<ClassId>(),
                              likeness.teachers ? sortedSet(course.teachers) : std::vector<TeacherId>(),
                              likeness.hours ? periodsOf(course) : 0);
        };
        std::map<decltype(keyOf(Course())), std::deque<std::size_t>> waiting;
        for (std::size_t known = 0; known < before_.size(); ++known)
            if (!isMatched_[known])
                waiting[keyOf(before_[known])].push_back(known);
        for (std::size_t row = 0; row < read_.size(); ++row) {
            const auto alike = waiting.find(keyOf(read_[row]));
            // Without a class, as for duties, only the teacher tells one course from another.
            if (matches_[row] || alike == waiting.end() || alike->second.empty() ||
                (!likeness.teachers && read_[row].classes.empty()))
                continue;
            matches_[row] = alike->second.front();
            isMatched_[alike->second.front()] = true;
            alike->second.pop_front();
        }
    }

    /// What the sheet leaves empty stays as it is, and so does the order of names.
    void update(Course& course, std::size_t row, LessonId& freeLesson) const {
        const Course& read = read_[row];
        const auto take = [](auto& known, const auto& given) {
            if (!given.empty() && sortedSet(known) != sortedSet(given))
                known = given;
        };
        course.subject = read.subject;
        course.anyQualifiedTeacher = course.anyQualifiedTeacher && read.teachers.empty();
        take(course.classes, read.classes);
        take(course.teachers, read.teachers);
        take(course.rooms, read.rooms);
        take(course.tags, read.tags);
        if (!read.comment.isEmpty())
            course.comment = read.comment;
        // A plain number of hours says nothing against the doubles that the course has already.
        const bool sameHours = countOf(read.lessons) == periodsOf(course) && periodsOf(read) == periodsOf(course) &&
                               (*rows_)[row].places.empty();
        if ((*rows_)[row].lengths && !sameHours)
            setLessonLengths(course, lengthsOfLessons(read), freeLesson);
    }

    void describeChanges() {
        const SchoolIndex index(*school_);
        for (std::size_t row = 0; row < read_.size(); ++row) {
            const Course& now = index[result_.courses[row]];
            if (!matches_[row]) {
                ++result_.added;
                if (!before_.empty())
                    result_.changes.append(Text::tr("New: %1").arg(describe(now, index)));
            } else if (const Course& old = before_[*matches_[row]]; old != now) {
                ++result_.changed;
                result_.changes.append(Text::tr("%1: %2", "a course, how it changes")
                                           .arg(describe(old, index), differences(old, now, index)));
            }
        }
    }

    static QString differences(const Course& old, const Course& now, const SchoolIndex& index) {
        QStringList found;
        const auto compare = [&](const QString& one, const QString& other) {
            if (one != other)
                found.append(Text::tr("%1 → %2", "before, after").arg(one.isEmpty() ? Text::tr("none") : one, other));
        };
        compare(index[old.subject].name, index[now.subject].name);
        compare(listInWords(index.names(old.classes)), listInWords(index.names(now.classes)));
        compare(listInWords(index.names(old.teachers)), listInWords(index.names(now.teachers)));
        compare(lessonPatternOf(old), lessonPatternOf(now));
        compare(listInWords(index.names(old.rooms)), listInWords(index.names(now.rooms)));
        compare(listInWords(index.names(old.tags)), listInWords(index.names(now.tags)));
        compare(old.comment, now.comment);
        return found.join(Text::tr(" · ", "between the parts of a status line"));
    }

    void settleMissingCourses(Asker& asker) {
        std::set<CourseId> missing;
        for (std::size_t known = 0; known < before_.size(); ++known)
            if (!isMatched_[known])
                missing.insert(before_[known].id);
        if (missing.empty())
            return;
        const bool removes =
            asker.ask({"missing",
                       Text::tr("%n course(s) of the school are not in the sheet", nullptr, countOf(missing)),
                       {Text::tr("they are kept"), Text::tr("they are deleted")}}) == 1;
        const SchoolIndex index(*school_);
        for (const CourseId course : missing)
            result_.changes.append((removes ? Text::tr("Deleted: %1") : Text::tr("Not in the sheet, and kept: %1"))
                                       .arg(describe(index[course], index)));
        if (removes)
            result_.removed = static_cast<int>(
                std::erase_if(school_->courses, [&](const Course& course) { return missing.contains(course.id); }));
    }

    School* school_;
    const std::vector<LoadCourse>* rows_;
    std::vector<Course> before_;
    /// One for each of the sheet's courses, without ids, and its position in `before_` if it is there.
    std::vector<Course> read_;
    std::vector<std::optional<std::size_t>> matches_;
    std::vector<bool> isMatched_;
    int lessons_ = 0;
    Merge result_;
};

} // namespace

Merge mergeCourses(School& school, const std::vector<LoadCourse>& courses, Asker& asker) {
    return CourseMerger(school, courses).merge(asker);
}

} // namespace orario::sheets
