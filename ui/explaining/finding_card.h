#pragma once

#include "core/explain/findings.h"

#include <QFrame>

class QLabel;
class QVBoxLayout;

namespace orario::ui {

/// One cause, or one list of a ranking: a link to each item, and a button for each of its remedies.
class FindingCard : public QFrame {
    Q_OBJECT

public:
    explicit FindingCard(const explain::Finding& finding);
    FindingCard(const QString& title, const std::vector<explain::Suspect>& suspects, const explain::Ranking& ranking);

Q_SIGNALS:
    void linkFollowed(const orario::explain::Link& link);
    void remedyChosen(const orario::explain::Remedy& remedy);

private:
    explicit FindingCard(const QString& title);

    /// Adds a button that lists more of the items than are shown.
    void offerMore(const std::vector<explain::Item>& items);
    /// `pattern` is plain text, with %1 where the links go.
    QLabel* linkLabel(const QString& pattern, const std::vector<explain::Item>& items);
    QWidget* addItem(const explain::Item& item, const QString& pattern);

    QVBoxLayout* column_;
    /// One for each item that is shown.
    QVBoxLayout* lines_;
};

} // namespace orario::ui
