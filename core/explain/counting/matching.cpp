#include "core/explain/counting/matching.h"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>

namespace orario::explain {
namespace {

constexpr std::size_t unheld = std::numeric_limits<std::size_t>::max();

/// Augmenting paths, found breadth first.
class Matcher {
public:
    Matcher(const std::vector<Seeker>& seekers, int placeCount)
        : seekers_(&seekers), holders_(placeCount, unheld), steps_(seekers.size()), stuck_(seekers.size()) {}

    /// Gives the seeker one more place. If that fails, no seeker that the search reached can ever get another.
    bool addUnit(std::size_t first) {
        if (stuck_[first])
            return false;
        std::vector<std::size_t> queue{first};
        steps_[first] = {.search = ++searches_};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const std::size_t seeker = queue[next];
            for (const int place : (*seekers_)[seeker].places) {
                const std::size_t holder = holders_[place];
                if (holder == unheld) {
                    handOver(seeker, place);
                    return true;
                }
                if (!stuck_[holder] && steps_[holder].search != searches_) {
                    steps_[holder] = {searches_, seeker, place};
                    queue.push_back(holder);
                }
            }
        }
        for (const std::size_t seeker : queue)
            stuck_[seeker] = true;
        return false;
    }

    /// The stuck seekers, grouped by the places that they compete for.
    [[nodiscard]] std::vector<Shortage> shortages() const {
        std::vector<std::size_t> parents(stuck_.size());
        std::iota(parents.begin(), parents.end(), std::size_t{0});
        const auto rootOf = [&](std::size_t seeker) {
            while (parents[seeker] != seeker)
                seeker = parents[seeker] = parents[parents[seeker]];
            return seeker;
        };
        for (std::size_t seeker = 0; seeker < stuck_.size(); ++seeker)
            if (stuck_[seeker])
                for (const int place : (*seekers_)[seeker].places)
                    parents[rootOf(holders_[place])] = rootOf(seeker);

        std::map<std::size_t, Shortage> groups;
        for (std::size_t seeker = 0; seeker < stuck_.size(); ++seeker)
            if (stuck_[seeker])
                groups[rootOf(seeker)].seekers.push_back(seeker);
        for (int place = 0; const std::size_t holder : holders_) {
            if (holder != unheld && stuck_[holder])
                groups[rootOf(holder)].places.push_back(place);
            ++place;
        }
        std::vector<Shortage> result;
        result.reserve(groups.size());
        for (auto& [root, shortage] : groups)
            result.push_back(std::move(shortage));
        return result;
    }

private:
    /// How a search came to a seeker: `from` wants the seeker's `place`.
    struct Step {
        int search = 0;
        std::size_t from = unheld;
        int place = 0;
    };

    void handOver(std::size_t seeker, int place) {
        for (; seeker != unheld; seeker = steps_[seeker].from) {
            holders_[place] = seeker;
            place = steps_[seeker].place;
        }
    }

    const std::vector<Seeker>* seekers_;
    std::vector<std::size_t> holders_;
    std::vector<Step> steps_;
    std::vector<bool> stuck_;
    int searches_ = 0;
};

/// The Hungarian method, a row at a time: shortest paths over prices reduced by potentials.
class Assigner {
public:
    explicit Assigner(const std::vector<std::vector<std::int64_t>>& prices)
        : prices_(&prices),
          columns_(prices.front().size()),
          rowPotentials_(prices.size()),
          columnPotentials_(columns_ + 1),
          rows_(columns_ + 1, unheld) {}

    bool addRow(std::size_t row) {
        distances_.assign(columns_ + 1, unreached);
        previous_.assign(columns_ + 1, columns_);
        reached_.assign(columns_ + 1, false);
        // The path begins in a column beyond the real ones.
        std::size_t column = columns_;
        for (rows_[column] = row; rows_[column] != unheld;) {
            column = nearestFrom(column);
            if (column == columns_)
                return false;
            shiftPotentials(distances_[column]);
        }
        for (; column != columns_; column = previous_[column])
            rows_[column] = rows_[previous_[column]];
        return true;
    }

    [[nodiscard]] std::int64_t total() const { return -columnPotentials_[columns_]; }

private:
    static constexpr std::int64_t unreached = std::numeric_limits<std::int64_t>::max();

    std::size_t nearestFrom(std::size_t from) {
        reached_[from] = true;
        const std::size_t row = rows_[from];
        std::size_t nearest = columns_;
        for (std::size_t column = 0; column < columns_; ++column) {
            if (reached_[column])
                continue;
            const std::int64_t price = (*prices_)[row][column];
            if (const std::int64_t reduced = price - rowPotentials_[row] - columnPotentials_[column];
                price >= 0 && reduced < distances_[column]) {
                distances_[column] = reduced;
                previous_[column] = from;
            }
            if (distances_[column] < distances_[nearest])
                nearest = column;
        }
        return nearest;
    }

    void shiftPotentials(std::int64_t step) {
        for (std::size_t column = 0; column <= columns_; ++column) {
            if (reached_[column]) {
                rowPotentials_[rows_[column]] += step;
                columnPotentials_[column] -= step;
            } else if (distances_[column] != unreached) {
                distances_[column] -= step;
            }
        }
    }

    const std::vector<std::vector<std::int64_t>>* prices_;
    std::size_t columns_;
    std::vector<std::int64_t> rowPotentials_;
    std::vector<std::int64_t> columnPotentials_;
    /// The row that has each column.
    std::vector<std::size_t> rows_;
    std::vector<std::int64_t> distances_;
    std::vector<std::size_t> previous_;
    std::vector<bool> reached_;
};

} // namespace

std::vector<Shortage> shortages(const std::vector<Seeker>& seekers, int placeCount) {
    Matcher matcher(seekers, placeCount);
    bool allPlaced = true;
    for (std::size_t seeker = 0; seeker < seekers.size(); ++seeker)
        for (int unit = 0; unit < seekers[seeker].units; ++unit)
            allPlaced = matcher.addUnit(seeker) && allPlaced;
    return allPlaced ? std::vector<Shortage>() : matcher.shortages();
}

std::optional<std::int64_t> cheapestAssignment(const std::vector<std::vector<std::int64_t>>& prices) {
    if (prices.empty())
        return 0;
    Assigner assigner(prices);
    for (std::size_t row = 0; row < prices.size(); ++row)
        if (!assigner.addRow(row))
            return {};
    return assigner.total();
}

} // namespace orario::explain
