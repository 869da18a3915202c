#pragma once

#include "core/explain/demands/demand_model.h"
#include "core/explain/findings.h"

namespace orario::explain {

/// Ranks the rules, people and courses that are still at fault at the end of several searches. A search that came close
/// to feasible counts the most.
class FailureRanking {
public:
    explicit FailureRanking(const DemandModel& model) : model_(&model) {}

    void add(const engine::Solution& attempt);
    [[nodiscard]] Ranking ranking() const;
    /// The lessons of the teachers, classes and rooms that are most in trouble: where to look for a proof.
    [[nodiscard]] std::vector<EventGroup> suspects() const;

private:
    struct Score {
        double weight = 0;
        int attempts = 0;
        int lastAttempt = 0;
    };
    template <class Key>
    using Scores = std::map<Key, Score>;

    void blame(Score& score, double weight) const;
    void blameRule(DemandIx demand, double weight);
    [[nodiscard]] Suspect ruleSuspect(DemandIx rule) const;
    template <class Key>
    static std::vector<Key> worstFirst(const Scores<Key>& scores, std::size_t most);

    const DemandModel* model_;
    int attempts_ = 0;
    /// A rule's score is filed under the first of its demands that failed.
    Scores<DemandIx> rules_;
    std::map<RuleId, DemandIx> firstDemands_;
    Scores<DemandIx> demands_;
    Scores<Who> people_;
    Scores<CourseId> courses_;
    Scores<EventIx> events_;
    Scores<ResourceIx> crowded_;
};

} // namespace orario::explain
