#include "core/jobs/study.h"

#include "core/model/school_error.h"

#include <numeric>

namespace orario {
namespace {

QString csvNumber(std::optional<double> value) {
    return value ? QString::number(*value, 'g', 10) : QString();
}

QStringList csvCost(std::optional<engine::Cost> cost) {
    return cost ? QStringList{QString::number(cost->hard), csvNumber(cost->points())} : QStringList{{}, {}};
}

/// No cell has a comma or a quote: all are numbers and the solvers' own keys.
QByteArray csvRowOf(const Contender& contender, const QStringList& cells) {
    return (QStringList{QString::fromUtf8(contender.solver->name), contender.departures()} + cells).join(',').toUtf8() +
           '\n';
}

template <class Part>
Statistic statisticOfPart(const std::vector<engine::Cost>& costs, Part part) {
    std::vector<double> values(costs.size());
    std::ranges::transform(costs, values.begin(), part);
    return statisticOf(values);
}

} // namespace

QString Contender::departures() const {
    solvers::Settings preset;
    preset.choose(settings.preset());
    QStringList words;
    if (settings.preset() == solvers::Preset::Paper)
        words.append("preset=paper");
    for (const solvers::Setting& setting : solver->settings)
        if (settings[setting] != preset[setting])
            words.append(QString::fromUtf8(setting.key) + '=' + csvNumber(settings[setting]));
    return words.join(' ');
}

Statistic statisticOf(const std::vector<double>& values) {
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / std::max(1.0, count);
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return {mean, std::sqrt(squares / std::max(1.0, count - 1))};
}

Statistic Standing::hard() const {
    return statisticOfPart(results, [](engine::Cost cost) { return static_cast<double>(cost.hard); });
}

Statistic Standing::soft() const {
    return statisticOfPart(results, &engine::Cost::points);
}

Study::Study(School school, std::vector<Contender> contenders, int repeats, const solvers::Limits& limits)
    : school_(std::move(school)), limits_(limits), results_{.contenders = std::move(contenders)} {
    results_.standings.resize(results_.contenders.size());
    results_.runCount = repeats * static_cast<int>(results_.contenders.size());
}

bool Study::advance() {
    std::erase_if(running_, [this](const Running& running) { return collect(running); });
    for (; begun_ < results_.runCount && std::ssize(running_) < QThread::idealThreadCount(); ++begun_) {
        const std::size_t position = static_cast<std::size_t>(begun_) % results_.contenders.size();
        const std::size_t repeat = results_.standings[position].histories.size();
        const SolveOptions options{.solver = results_.contenders[position].solver,
                                   .settings = results_.contenders[position].settings,
                                   .limits = limits_,
                                   .seed = repeat + 1,
                                   .threads = 1,
                                   .afresh = true,
                                   .watched = false};
        running_.push_back({position, repeat, std::make_unique<SolveJob>(school_, options)});
        results_.standings[position].histories.emplace_back();
    }
    return !running_.empty();
}

/// True if the run has ended.
bool Study::collect(const Running& running) {
    const bool ended = running.job->waitForEnd(0);
    Standing& standing = results_.standings[running.contender];
    standing.histories[running.repeat] = running.job->run().history();
    if (!ended)
        return false;
    if (const QString failure = running.job->failure(); !failure.isEmpty())
        throw SchoolError(failure);
    standing.results.push_back(running.job->best().assessment.cost);
    return true;
}

int StudyResults::endedCount() const {
    std::size_t count = 0;
    for (const Standing& standing : standings)
        count += standing.results.size();
    return static_cast<int>(count);
}

QByteArray StudyResults::curvesAsCsv() const {
    QByteArray csv =
        "solver,settings,seed,seconds,best_hard,best_soft,current_hard,current_soft,diversity,unpaired,repair\n";
    for (std::size_t position = 0; position < contenders.size(); ++position) {
        for (int seed = 1; const std::vector<solvers::Progress>& history : standings[position].histories) {
            for (const auto& [seconds, best, current, variety] : history) {
                QStringList cells{QString::number(seed), csvNumber(seconds)};
                cells << csvCost(best) << csvCost(current);
                cells << (variety ? QStringList{csvNumber(variety->diversity), csvNumber(variety->unpaired),
                                                csvNumber(variety->repair)}
                                  : QStringList{{}, {}, {}});
                csv += csvRowOf(contenders[position], cells);
            }
            ++seed;
        }
    }
    return csv;
}

QByteArray StudyResults::resultsAsCsv() const {
    QByteArray csv = "solver,settings,runs,best_hard,best_soft,mean_hard,deviation_hard,mean_soft,deviation_soft\n";
    for (std::size_t position = 0; position < contenders.size(); ++position) {
        const Standing& standing = standings[position];
        if (standing.results.empty())
            continue;
        QStringList cells{QString::number(standing.results.size())};
        cells << csvCost(std::ranges::min(standing.results));
        for (const auto [mean, deviation] : {standing.hard(), standing.soft()})
            cells << csvNumber(mean) << csvNumber(deviation);
        csv += csvRowOf(contenders[position], cells);
    }
    return csv;
}

} // namespace orario
