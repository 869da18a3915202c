#pragma once

#include <QStringList>

#include <map>
#include <vector>

namespace orario::sheets {

/// Something in a sheet that can be read in more than one way.
struct Question {
    /// The same for the same doubt, whatever else is answered.
    QString key;
    QString text;
    QStringList options;
    int chosen = 0;
};
/// Options by the keys of their questions. A question without an answer gets the likeliest option.
using Answers = std::map<QString, int>;

/// Collects the questions of one import, each once.
class Asker {
public:
    explicit Asker(const Answers& answers) : answers_(&answers) {}

    /// The option to go by: the user's, or else the one that was chosen when the question was first asked.
    int ask(Question question) {
        if (const auto answer = answers_->find(question.key); answer != answers_->end())
            question.chosen = answer->second;
        const auto [known, isNew] = asked_.try_emplace(question.key, question.chosen);
        // A change of columns can leave an answer to a question that now has fewer options.
        const int chosen = question.chosen = std::min(known->second, static_cast<int>(question.options.size()) - 1);
        if (isNew)
            questions_.push_back(std::move(question));
        return chosen;
    }
    std::vector<Question> take() { return std::move(questions_); }

private:
    const Answers* answers_;
    std::vector<Question> questions_;
    Answers asked_;
};

} // namespace orario::sheets
