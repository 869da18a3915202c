#pragma once

#include "core/model/school_index.h"

namespace orario {

/// The pieces from which a family builds a rule's sentence.
class Wording {
public:
    Wording(const Rule& rule, const SchoolIndex& index, QString subject)
        : rule_(&rule), index_(&index), subject_(std::move(subject)) {}

    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const RuleArguments& arguments() const { return rule_->arguments; }
    [[nodiscard]] const SchoolIndex& index() const { return *index_; }
    /// Whom or what the sentence is about. A person's is always singular: "Ash", "Every teacher".
    [[nodiscard]] const QString& subject() const { return subject_; }

    /// "at most 4 periods", "at least 2 periods" or "2 to 4 periods", from min and max.
    [[nodiscard]] QString bounds(QString (*quantity)(int)) const;
    [[nodiscard]] QString times() const;
    /// The sentence, followed by the rule's window of periods and by which lessons count.
    [[nodiscard]] QString qualified(QString sentence) const;

    static QString periods(int count);
    static QString days(int count);
    static QString lessons(int count);

private:
    const Rule* rule_;
    const SchoolIndex* index_;
    QString subject_;
};

/// "Maths 2A (Ash)".
QString describe(const Course& course, const SchoolIndex& index);
/// "Tue 3".
QString describeTime(const Day& day, const Period& period);
QString describe(Slot slot, const SchoolIndex& index);
/// "all of Mon, period 1 of every day and Tue 3".
QString describeTimes(const std::vector<Slot>& times, const SchoolIndex& index);
/// The courses of these lessons.
QString describe(const std::vector<LessonId>& lessons, const SchoolIndex& index);

/// "Ash has at most 2 gaps a week".
QString sentenceOf(const Rule& rule, const SchoolIndex& index);
/// The same, about one of the people or groups of lessons that the rule covers.
QString sentenceOf(const Rule& rule, const SchoolIndex& index, const QString& subject);

} // namespace orario
