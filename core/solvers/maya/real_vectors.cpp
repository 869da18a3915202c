#include "core/solvers/maya/real_vectors.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace orario::solvers {
namespace {

/// Reflects a gene back into 0 to 1. Clamping it would favour the first and the last choice.
double reflected(double gene) {
    return std::clamp(gene > 1 ? 2 - gene : std::abs(gene), 0.0, 1.0);
}

} // namespace

Genes randomGenes(std::size_t count, engine::Random& random) {
    Genes genes(count);
    mutateGenes(genes, 1, random);
    return genes;
}

Genes blend(const Genes& one, const Genes& other, engine::Random& random) {
    Genes child(one.size());
    for (std::size_t gene = 0; gene < child.size(); ++gene)
        child[gene] = reflected(one[gene] + (((2 * random.fraction()) - 0.5) * (other[gene] - one[gene])));
    return child;
}

void mutateGenes(Genes& genes, double chance, engine::Random& random) {
    for (double& gene : genes)
        if (random.chance(chance))
            gene = random.fraction();
}

Genes differentialTrial(const std::vector<Genes>& population, std::size_t target, Differential rates,
                        engine::Random& random) {
    std::array<std::size_t, 4> drawn{target, target, target, target};
    for (std::size_t count = 1; count < drawn.size();)
        if (const std::size_t member = random.positionIn(population); std::ranges::find(drawn, member) == drawn.end())
            drawn.at(count++) = member;
    const auto [own, base, plus, minus] = drawn;
    Genes trial = population[own];
    const std::size_t certain = random.positionIn(trial);
    for (std::size_t gene = 0; gene < trial.size(); ++gene)
        if (gene == certain || random.chance(rates.crossover))
            trial[gene] =
                reflected(population[base][gene] + (rates.scale * (population[plus][gene] - population[minus][gene])));
    return trial;
}

} // namespace orario::solvers
