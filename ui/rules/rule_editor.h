#pragma once

#include "core/model/rule.h"

#include <QWidget>

#include <functional>

class QFormLayout;
class QLabel;
class QScrollArea;

namespace orario::ui {

class Document;
class FeedbackLabel;

/// The form of one rule, made from its family's description. Each change takes effect at once, and can be undone.
class RuleEditor : public QWidget {
    Q_OBJECT

public:
    explicit RuleEditor(Document& document);

    /// No value shows advice instead of a form.
    void display(std::optional<RuleId> rule);
    /// While a field of the form is changing the document, the form is up to date and must not be replaced.
    [[nodiscard]] bool isApplying() const { return applying_; }

Q_SIGNALS:
    /// The form has been rebuilt with other fields.
    void reshaped();

private:
    void change(const std::function<void(Rule&)>& edit, bool reshapes);
    void addStrengthFields(QFormLayout& form, const Rule& rule);

    Document* document_;
    std::optional<RuleId> rule_;
    QLabel* sentence_;
    FeedbackLabel* feedback_;
    QScrollArea* area_;
    bool applying_ = false;
};

} // namespace orario::ui
