#include "core/explain/failure_ranking.h"

#include "core/advice/assessment.h"
#include "core/engine/state.h"
#include "core/explain/describing.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

namespace orario::explain {

void FailureRanking::blame(Score& score, double weight) const {
    score.weight += weight;
    score.attempts += std::exchange(score.lastAttempt, attempts_) == attempts_ ? 0 : 1;
}

void FailureRanking::blameRule(DemandIx demand, double weight) {
    const std::optional<RuleId>& rule = (*model_)[demand].origin.rule;
    blame(demands_[demand], weight);
    blame(rules_[rule ? firstDemands_.try_emplace(*rule, demand).first->second : demand], weight);
}

// Names the person for whom the rule mostly fails, or else the rule as a whole.
Suspect FailureRanking::ruleSuspect(DemandIx rule) const {
    const Demand& first = (*model_)[rule];
    for (const auto& [demand, score] : demands_)
        if ((demand == rule || (first.origin.rule && (*model_)[demand].origin.rule == first.origin.rule)) &&
            score.weight * 2 > rules_.at(rule).weight)
            return {itemOf((*model_)[demand], *model_), score.attempts};
    return {itemOf({.kind = Demand::Kind::Rule, .origin = {.rule = first.origin.rule}}, *model_),
            rules_.at(rule).attempts};
}

void FailureRanking::add(const engine::Solution& attempt) {
    const engine::Problem& problem = model_->problem();
    const engine::State state(problem, attempt);
    ++attempts_;
    EventGroup culprits;
    for (const engine::FaultIx fault : state.hardFaults()) {
        const double weight = static_cast<double>(state.costOf(fault).hard) / static_cast<double>(state.cost().hard);
        if (const DemandIx demand = model_->demandOf(fault);
            demand.valid() && (*model_)[demand].kind != Demand::Kind::Course)
            blameRule(demand, weight);
        if (problem.isClash(fault))
            blame(crowded_[problem.resourceOf(problem.cellOf(fault))], weight);
        std::vector<Who> people{violationOf(fault, state, model_->compilation()).origin.who};
        state.blame(fault, culprits);
        for (const EventIx event : culprits) {
            const double share = weight / countOf(culprits);
            blame(events_[event], share);
            blame(courses_[model_->index().courseOf(model_->compilation().lessons[event]).id], share);
            if (const ResourceIx line = problem.events[event].line; people.front() == Who{} && line.valid())
                people.push_back(model_->who(line));
        }
        std::erase(people, Who{});
        for (const Who& who : people)
            blame(people_[who], weight / countOf(people));
    }
}

template <class Key>
std::vector<Key> FailureRanking::worstFirst(const Scores<Key>& scores, std::size_t most) {
    std::vector<Key> keys;
    keys.reserve(scores.size());
    for (const auto& [key, score] : scores)
        keys.push_back(key);
    std::ranges::stable_sort(keys, std::greater<>(),
                             [&](const Key& key) { return scores.at(key).weight * scores.at(key).attempts; });
    keys.resize(std::min(keys.size(), most));
    return keys;
}

Ranking FailureRanking::ranking() const {
    constexpr std::size_t listed = 5;
    const SchoolIndex& index = model_->index();
    Ranking ranking{.attempts = attempts_};
    for (const DemandIx rule : worstFirst(rules_, listed))
        ranking.rules.push_back(ruleSuspect(rule));
    for (const Who& who : worstFirst(people_, listed))
        ranking.people.push_back({itemOf(who, *model_), people_.at(who).attempts});
    for (const CourseId course : worstFirst(courses_, listed))
        ranking.courses.push_back({{describe(index[course], index), course}, courses_.at(course).attempts});
    for (std::vector<Suspect>* list : {&ranking.rules, &ranking.people, &ranking.courses})
        std::ranges::stable_sort(*list, std::greater<>(), &Suspect::attempts);
    return ranking;
}

std::vector<EventGroup> FailureRanking::suspects() const {
    constexpr std::size_t most = 16;
    const engine::Problem& problem = model_->problem();
    std::vector<EventGroup> groups;
    const auto add = [&](const EventGroup& lessons) {
        if (groups.size() < most && !contains(groups, lessons))
            groups.push_back(lessons);
    };
    for (const ResourceIx resource : worstFirst(crowded_, most / 4))
        add(problem.resources[resource].users);
    for (const EventIx index : worstFirst(events_, events_.size())) {
        const engine::Event& event = problem.events[index];
        add(event.line.valid() ? model_->usersOf(event.line) : EventGroup{index});
        const auto cohortLoad = [&](ResourceIx resource) {
            return model_->is<ClassId>(resource) ? model_->usersOf(resource).size() : 0;
        };
        if (!event.resources.empty())
            add(model_->usersOf(std::ranges::max(event.resources, {}, cohortLoad)));
    }
    return groups;
}

} // namespace orario::explain
