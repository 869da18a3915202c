#pragma once

#include "core/engine/random.h"

#include <vector>

/// The operators of the real-coded genetic algorithm and of differential evolution.
namespace orario::solvers {

/// Each from 0 to 1.
using Genes = std::vector<double>;

Genes randomGenes(std::size_t count, engine::Random& random);
/// BLX-0.5: each gene is drawn from the parents' interval, widened by half its length on either side.
Genes blend(const Genes& one, const Genes& other, engine::Random& random);
/// Draws each gene afresh with this chance.
void mutateGenes(Genes& genes, double chance, engine::Random& random);

struct Differential {
    /// F in the literature: the factor on the difference of two members.
    double scale = 0;
    /// CR in the literature: the chance that a gene is replaced.
    double crossover = 0;
};

/// DE/rand/1/bin. One gene of the target, and each other with the chance CR, becomes base + F × (plus − minus), where
/// those are three other members of the population. It must have at least four.
Genes differentialTrial(const std::vector<Genes>& population, std::size_t target, Differential rates,
                        engine::Random& random);

} // namespace orario::solvers
