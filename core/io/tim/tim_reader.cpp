#include "core/io/tim/tim_format.h"

#include "core/io/format_list.h"
#include "core/io/text_decoding.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"
#include "core/rules/families/hours_in_a_row.h"
#include "core/rules/families/list.h"
#include "core/rules/parameters.h"

#include <QLocale>

#include <map>

namespace orario {
namespace {

/// The whole numbers of a file, one after the other.
class TimNumbers {
public:
    explicit TimNumbers(const QByteArray& bytes) : text_(decodeText(bytes)) {}

    bool atEnd() {
        // Some old editors end a file with Ctrl-Z.
        for (; position_ < text_.size() && (text_.at(position_).isSpace() || text_.at(position_) == u'\x1a');
             ++position_)
            line_ += text_.at(position_) == u'\n' ? 1 : 0;
        return position_ == text_.size();
    }

    int next(Text::Phrase part, int least, int most) {
        constexpr qsizetype longestQuote = 20;
        if (atEnd())
            throw error(Text::tr("the file ends too early, in %1").arg(part.text()));
        const qsizetype first = position_;
        while (position_ < text_.size() && !text_.at(position_).isSpace())
            ++position_;
        const QStringView word = QStringView(text_).sliced(first, position_ - first);
        bool isNumber = word.size() == 1 && word.front() >= u'0' && word.front() <= u'9';
        const int number = isNumber ? word.front().digitValue() : word.toInt(&isNumber);
        if (!isNumber || number < least || number > most)
            throw error(Text::tr("in %1, expected a whole number from %2 to %3, found \"%4\"")
                            .arg(part.text(), QString::number(least), QString::number(most), word.left(longestQuote)));
        return number;
    }

    bool nextFlag(Text::Phrase part) { return next(part, 0, 1) == 1; }
    [[nodiscard]] SchoolError error(const QString& cause) const { return {Text::tr("line %1").arg(line_), cause}; }

private:
    QString text_;
    qsizetype position_ = 0;
    int line_ = 1;
};

/// Named as the files count them, from 0.
template <class Item>
std::vector<Item> numberedItems(int count, const QString& name) {
    std::vector<Item> items(static_cast<std::size_t>(count));
    for (int number = 0; Item & item : items) {
        item.name = name.arg(number);
        item.id = {++number};
    }
    return items;
}

class TimReader {
public:
    explicit TimReader(const QByteArray& bytes) : numbers_(bytes) {}

    School read() {
        addWeek();
        readCounts();
        readRoomsAndStudents();
        if (!numbers_.atEnd()) {
            readAvailability();
            readOrder();
        }
        if (!numbers_.atEnd())
            throw numbers_.error(Text::tr("there are more numbers than the counts in the first line allow for"));
        addWishes();
        return std::move(school_);
    }

private:
    void addWeek() {
        for (int day = 1; day <= timDays; ++day)
            school_.week.days.push_back({{{day}, QLocale().dayName(day, QLocale::ShortFormat)}});
        for (int period = 1; period <= timPeriods; ++period)
            school_.week.periods.push_back({{{period}, QString::number(period)}});
    }

    void readCounts() {
        constexpr Text::Phrase counts = Text::later("the counts of events, rooms, features and students");
        constexpr int mostEvents = 10'000;
        constexpr int mostRoomsOrFeatures = 1000;
        school_.subjects = numberedItems<Subject>(numbers_.next(counts, 1, mostEvents), Text::tr("Event %1"));
        school_.rooms = numberedItems<Room>(numbers_.next(counts, 1, mostRoomsOrFeatures), Text::tr("Room %1"));
        school_.features =
            numberedItems<Feature>(numbers_.next(counts, 0, mostRoomsOrFeatures), Text::tr("Feature %1"));
        school_.classes = numberedItems<SchoolClass>(numbers_.next(counts, 0, limits::cohorts), Text::tr("Student %1"));
        for (const Subject& subject : school_.subjects)
            school_.courses.push_back(
                {.id = {subject.id.value}, .subject = subject.id, .lessons = {{.id = {subject.id.value}}}});
    }

    std::vector<FeatureId> readFeatures(Text::Phrase part) {
        std::vector<FeatureId> features;
        for (const Feature& feature : school_.features)
            if (numbers_.nextFlag(part))
                features.push_back(feature.id);
        return features;
    }

    void readRoomsAndStudents() {
        std::vector<RoomId> allRooms;
        for (Room& room : school_.rooms) {
            room.capacity = numbers_.next(Text::later("the sizes of the rooms"), 0, limits::number);
            allRooms.push_back(room.id);
        }
        for (SchoolClass& student : school_.classes) {
            student.size = 1;
            for (Course& course : school_.courses)
                if (numbers_.nextFlag(Text::later("the table of who attends what")))
                    course.classes.push_back(student.id);
        }
        for (Room& room : school_.rooms)
            room.features = readFeatures(Text::later("the features of the rooms"));
        for (Course& course : school_.courses) {
            course.roomFeatures = readFeatures(Text::later("the features that events need"));
            // Every event needs a room, also one that needs no feature.
            if (course.roomFeatures.empty())
                course.rooms = allRooms;
        }
    }

    void readAvailability() {
        std::map<std::vector<Slot>, LessonGroups> byTimes;
        for (const Course& course : school_.courses) {
            std::vector<Slot> barred;
            for (const Day& day : school_.week.days)
                for (const Period& period : school_.week.periods)
                    if (!numbers_.nextFlag(Text::later("the times allowed for each event")))
                        barred.push_back({day.id, period.id});
            if (!barred.empty())
                byTimes[barred].groups.push_back(lessonIdsOf(course));
        }
        for (const auto& [barred, lessons] : byTimes)
            addRule(RuleKind::AllowedTimes, lessons, {arg::times(barred), arg::allOthers(true)}, std::nullopt);
    }

    void readOrder() {
        LessonGroups pairs;
        for (const Course& earlier : school_.courses)
            for (const Course& later : school_.courses)
                // -1 only mirrors the 1 across the diagonal.
                if (numbers_.next(Text::later("the order of the events"), -1, 1) == 1) {
                    if (earlier.id == later.id)
                        throw numbers_.error(Text::tr("event %1 is to come before itself").arg(earlier.id.value - 1));
                    pairs.groups.push_back({earlier.lessons.front().id, later.lessons.front().id});
                }
        if (!pairs.groups.empty())
            addRule(RuleKind::Order, pairs, {}, std::nullopt);
    }

    void addWishes() {
        const Selection<SchoolClass> students{.all = true};
        std::vector<Slot> lastPeriods;
        lastPeriods.reserve(timDays);
        for (const Day& day : school_.week.days)
            lastPeriods.push_back({day.id, school_.week.periods.back().id});
        addRule(RuleKind::Availability, students, {arg::times(lastPeriods)}, Weight{1});
        addRule(RuleKind::HoursInARow, students, {arg::max(2), arg::eachPeriod(true)}, Weight{1});
        addRule(RuleKind::Hours, students, {arg::min(2)}, Weight{1});
    }

    void addRule(RuleKind kind, const Scope& scope, const RuleArguments& arguments, std::optional<Weight> weight) {
        school_.rules.push_back({{static_cast<int>(school_.rules.size()) + 1}, kind, scope, arguments, weight});
    }

    TimNumbers numbers_;
    School school_;
};

} // namespace

Loaded readTim(const QByteArray& bytes) {
    return {TimReader(bytes).read()};
}

Format timFormat() {
    return {.extensions = {"tim"}, .title = Text::later("Timetabling competition problem"), .read = fromBytes<readTim>};
}

} // namespace orario
