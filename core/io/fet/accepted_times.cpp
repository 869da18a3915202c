#include "core/io/fet/accepted_times.h"

#include "core/io/fet/constraint_forms.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/families/spread.h"
#include "core/rules/families/tag_gap.h"
#include "core/rules/parameters.h"
#include "core/rules/wording.h"

#include <set>

namespace orario::fet {
namespace {

/// A teacher, or a cohort by its position. FET checks its data for each of these.
using Attendee = std::variant<TeacherId, int>;

/// A maximum of hours in a day or in a row.
struct HoursLimit {
    int most = 0;
    double weight = 0;

    static HoursLimit of(const Rule& rule) {
        return {rule.arguments[arg::max].value_or(0),
                rule.weight ? rule.weight->value : std::numeric_limits<double>::infinity()};
    }

    /// Each is stricter in one respect, so neither can stand for the other.
    [[nodiscard]] bool rivals(const HoursLimit& other) const {
        return (most < other.most && weight < other.weight) || (most > other.most && weight > other.weight);
    }
};

/// FET goes through a person's limits in the order of the file, and has room for two that rival each other. The rules
/// are those of one list, so that their addresses give that order.
bool fitInFet(const std::set<const Rule*>& rules) {
    std::vector<HoursLimit> held;
    for (const Rule* rule : rules) {
        const HoursLimit limit = HoursLimit::of(*rule);
        const auto alike = std::ranges::find_if(held, [&](const HoursLimit& other) { return !limit.rivals(other); });
        if (alike == held.end())
            held.push_back(limit);
        else
            *alike = {std::min(alike->most, limit.most), std::max(alike->weight, limit.weight)};
    }
    return held.size() <= 2;
}

bool isHoursLimit(const Rule& rule) {
    const RuleArguments& given = rule.arguments;
    return (rule.kind == RuleKind::Hours || rule.kind == RuleKind::HoursInARow) && given[arg::max] &&
           !given[arg::from] && !given[arg::until];
}

class TimeRules {
public:
    TimeRules(const School& school, QStringList& omitted)
        : school_(&school), index_(school), cohorts_(index_), rules_(school.rules), omitted_(&omitted) {}

    std::vector<Rule> take() {
        std::vector<Rule*> followed;
        std::set<const Rule*> tightened;
        for (Rule& rule : rules_) {
            if (adoptDailyLimit(rule))
                tightened.insert(&rule);
            if (!formsOf(rule, index_, cohorts_))
                continue;
            if (rule.enabled)
                followed.push_back(&rule);
            // FET checks a number of days even in a rule that is switched off.
            if (rule.enabled || rule.kind == RuleKind::DaysUsed)
                bringIntoRange(rule);
        }
        // Where not all can stay, musts and heavy wishes come first.
        std::ranges::stable_sort(followed, {}, [](const Rule* rule) {
            const HoursLimit limit = HoursLimit::of(*rule);
            return std::pair(-limit.weight, limit.most);
        });
        for (Rule* rule : followed) {
            noteClosedDays(*rule);
            if (isHoursLimit(*rule))
                admitHoursLimit(*rule);
            else if (rule->kind == RuleKind::TagGap)
                exemptLessonsWithBothTags(*rule);
            else if (rule->kind == RuleKind::Hours && rule->arguments[arg::tag] && rule->arguments[arg::evenIfEmpty])
                notePeopleWithoutTheTag(*rule);
            else if (tightened.contains(rule))
                exemptCrowdedGroups(*rule);
        }
        std::vector<Rule> kept;
        std::ranges::copy_if(rules_, std::back_inserter(kept),
                             [&](const Rule& rule) { return !removed_.contains(&rule); });
        return kept;
    }

private:
    void report(Text::Phrase phrase, const Rule& rule) {
        omitted_->append(phrase.text().arg(sentenceOf(rule, index_)));
    }

    void remove(Text::Phrase phrase, const Rule& rule) {
        report(phrase, rule);
        removed_.insert(&rule);
    }

    /// FET's "min days" always allows two lessons on a day, and never three. True if that changes the rule's meaning.
    bool adoptDailyLimit(Rule& rule) {
        RuleArguments& given = rule.arguments;
        if (rule.kind != RuleKind::Spread || given[arg::min].value_or(0) == 0 || given[arg::maxPerDay] == 2)
            return false;
        if (given[arg::maxPerDay] == 1 && given[arg::min] == 1)
            rule.weight.reset();
        if (!rule.isMust())
            report(Text::later("FET allows at most two lessons on one day under this rule: %1."), rule);
        given.set(arg::maxPerDay, 2);
        return !rule.isMust();
    }

    [[nodiscard]] bool isRefusedAsNeedless(const Rule& rule) const {
        const RuleArguments& given = rule.arguments;
        if (std::holds_alternative<LessonFilter>(rule.scope) &&
            (rule.kind == RuleKind::AllowedTimes || rule.kind == RuleKind::DayEdge))
            return std::ranges::none_of(lessonGroupsOf(rule.scope, index_, cohorts_).front(),
                                        [&](LessonId lesson) { return index_[lesson].active; });
        if (rule.kind == RuleKind::DaysUsed)
            return given[arg::min] == 0 || given[arg::max] > countOf(school_->week.days);
        return rule.kind == RuleKind::Hours && !given[arg::tag] && !given[arg::evenIfEmpty] &&
               given[arg::min].value_or(2) < 2;
    }

    void bringIntoRange(Rule& rule) {
        RuleArguments& given = rule.arguments;
        const int days = countOf(school_->week.days);
        const int periods = countOf(school_->week.periods);
        const auto lower = [&](NumberKey key, int most) {
            if (given[key] <= most)
                return;
            omitted_->append(Text::tr("FET takes no number above %1 in this rule, so that number is written: %2.")
                                 .arg(QString::number(most), sentenceOf(rule, index_)));
            given.set(key, most);
        };
        if (isRefusedAsNeedless(rule))
            remove(Text::later("FET refuses this rule, which every timetable meets, so it is left out: %1."), rule);
        else if (rule.kind == RuleKind::EarlyStart)
            lower(arg::max, days);
        else if (rule.kind == RuleKind::Rest || (rule.kind == RuleKind::Hours && !given[arg::tag]))
            lower(arg::min, periods);
        else if (rule.kind == RuleKind::DaysUsed && given[arg::min])
            lower(arg::min, days);
        else if (rule.kind == RuleKind::DaysUsed && given[arg::max] == 0 && !given[arg::until] &&
                 coverageOf(rule.scope) == Covers::Teachers)
            // FET takes 0 days only for an interval, which may be the whole day.
            given.set(arg::until, school_->week.periods.back().id);
    }

    [[nodiscard]] std::vector<Attendee> attendeesOf(const std::vector<TeacherId>& teachers,
                                                    const std::vector<ClassId>& classes) const {
        std::vector<Attendee> attendees(teachers.begin(), teachers.end());
        std::ranges::copy(cohorts_.of(classes), std::back_inserter(attendees));
        return attendees;
    }

    [[nodiscard]] std::vector<Attendee> attendeesOf(const Scope& scope) const {
        if (const auto* teachers = std::get_if<Selection<Teacher>>(&scope))
            return attendeesOf(index_.selected(*teachers), {});
        const auto* classes = std::get_if<Selection<SchoolClass>>(&scope);
        return classes == nullptr ? std::vector<Attendee>() : attendeesOf({}, index_.selected(*classes));
    }

    /// Takes out of the rule each teacher, and each class with a cohort, for whom `isRefused` holds.
    template <class Predicate>
    void exempt(Rule& rule, Text::Phrase why, Predicate isRefused) {
        const auto exemptAmong = [&]<class Item>(const std::vector<Id<Item>>& people) {
            Selection<Item> kept;
            Selection<Item> exempted;
            for (const Id<Item> person : people)
                (std::ranges::any_of(attendeesOf(Selection<Item>{.ids = {person}}), isRefused) ? exempted : kept)
                    .ids.push_back(person);
            if (exempted.ids.empty())
                return;
            rule.scope = exempted;
            report(why, rule);
            rule.scope = kept;
        };
        if (const auto* teachers = std::get_if<Selection<Teacher>>(&rule.scope))
            exemptAmong(index_.selected(*teachers));
        else if (const auto* classes = std::get_if<Selection<SchoolClass>>(&rule.scope))
            exemptAmong(classes->all ? cohorts_.roots() : std::vector(classes->ids));
    }

    void admitHoursLimit(Rule& rule) {
        std::map<Attendee, std::set<const Rule*>>& admitted = hoursLimits_[{rule.kind, rule.arguments[arg::tag]}];
        exempt(rule, Text::later("FET takes only two such limits for one person, so this one is left out: %1."),
               [&](const Attendee& attendee) {
                   std::set<const Rule*> limits = admitted[attendee];
                   limits.insert(&rule);
                   return !fitInFet(limits);
               });
        for (const Attendee& attendee : attendeesOf(rule.scope))
            admitted[attendee].insert(&rule);
    }

    void exemptLessonsWithBothTags(Rule& rule) {
        const TagId first = *rule.arguments[arg::tag];
        const TagId second = *rule.arguments[arg::secondTag];
        std::vector<Attendee> withBoth;
        for (const Course& course : school_->courses)
            if (contains(course.tags, first) && contains(course.tags, second) &&
                std::ranges::any_of(course.lessons, &Lesson::active))
                append(withBoth, attendeesOf(course.teachers, course.classes));
        exempt(rule, Text::later("FET refuses this rule where a lesson has both tags, so it is left out: %1."),
               [&](const Attendee& attendee) { return contains(withBoth, attendee); });
    }

    void notePeopleWithoutTheTag(const Rule& rule) {
        std::set<Attendee> withTag;
        for (const Course& course : school_->courses)
            if (contains(course.tags, *rule.arguments[arg::tag]) &&
                std::ranges::any_of(course.lessons, &Lesson::active))
                std::ranges::copy(attendeesOf(course.teachers, course.classes), std::inserter(withTag, withTag.end()));
        if (!std::ranges::all_of(attendeesOf(rule.scope), [&](const Attendee& one) { return withTag.contains(one); }))
            report(Text::later("FET does not apply this rule to those who have no lesson with the tag: %1."), rule);
    }

    void noteClosedDays(const Rule& rule) {
        const RuleArguments& given = rule.arguments;
        if (rule.kind == RuleKind::Availability)
            for (const Attendee& attendee : attendeesOf(rule.scope))
                append(closed_[attendee], given[arg::times]);
        if (rule.kind == RuleKind::DaysUsed && given[arg::max] && !given[arg::from] && !given[arg::until])
            for (const Attendee& attendee : attendeesOf(rule.scope))
                mostDays_[attendee].insert(*given[arg::max]);
    }

    [[nodiscard]] int openDaysOf(const Attendee& attendee) {
        std::vector<Slot> closed = closed_[attendee];
        append(closed, school_->week.breaks);
        std::set<DayId> open;
        for (const Slot slot : otherSlots(school_->week, closed))
            open.insert(slot.day);
        const std::set<int>& limits = mostDays_[attendee];
        return limits.empty() ? countOf(open) : std::min(countOf(open), *limits.begin());
    }

    /// FET never puts three on one day, so it needs a day for every two.
    [[nodiscard]] bool isCrowded(const LessonGroup& group) {
        int active = 0;
        std::map<Attendee, int> lessonsOf;
        for (const LessonId lesson : group) {
            if (!index_[lesson].active)
                continue;
            ++active;
            const Course& course = index_.courseOf(lesson);
            for (const Attendee& attendee : attendeesOf(course.teachers, course.classes))
                ++lessonsOf[attendee];
        }
        return active > 2 * countOf(school_->week.days) || std::ranges::any_of(lessonsOf, [&](const auto& entry) {
                   return entry.second > 2 && entry.second > 2 * openDaysOf(entry.first);
               });
    }

    void exemptCrowdedGroups(Rule& rule) {
        LessonGroups kept;
        LessonGroups crowded;
        for (const LessonGroup& group : lessonGroupsOf(rule.scope, index_, cohorts_))
            (isCrowded(group) ? crowded : kept).groups.push_back(group);
        if (crowded.groups.empty())
            return;
        rule.scope = crowded;
        report(Text::later("FET refuses this wish where some day needs three of the lessons, so it is left out: %1."),
               rule);
        rule.scope = kept;
    }

    const School* school_;
    SchoolIndex index_;
    Cohorts cohorts_;
    std::vector<Rule> rules_;
    QStringList* omitted_;
    std::set<const Rule*> removed_;
    std::map<std::pair<RuleKind, std::optional<TagId>>, std::map<Attendee, std::set<const Rule*>>> hoursLimits_;
    /// These two come from musts, which are all seen before the first wish.
    std::map<Attendee, std::vector<Slot>> closed_;
    std::map<Attendee, std::set<int>> mostDays_;
};

} // namespace

void makeTimeRulesAcceptable(School& school, QStringList& omitted) {
    school.rules = TimeRules(school, omitted).take();
}

} // namespace orario::fet
