#pragma once

#include "core/editing/school_change.h"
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
///
/// The exception is a change that gives the rule a Flaw. The form keeps it and says what is wrong, while the school
/// keeps the rule as it was. So the user can raise a minimum before the maximum, or untick one name before ticking
/// another.
class RuleEditor : public QWidget {
    Q_OBJECT

public:
    explicit RuleEditor(Document& document);

    /// No value shows advice instead of a form.
    void display(std::optional<RuleId> rule);
    /// Shows a rule that the school lacks, and adds it as soon as it has no flaw.
    void compose(Rule rule);
    /// For a change that was not made in this form.
    void catchUp(SchoolChange change);

    /// The school's rule that the form shows.
    [[nodiscard]] std::optional<RuleId> shownRule() const {
        return stored_ ? std::optional(stored_->id) : std::nullopt;
    }
    [[nodiscard]] bool isComposing() const { return draft_ && !stored_; }
    /// While a field of the form is changing the document, the form is up to date and must not be replaced.
    [[nodiscard]] bool isApplying() const { return applying_; }

Q_SIGNALS:
    /// The form has been rebuilt with other fields.
    void reshaped();
    /// The rule of compose() is now in the school.
    void added(orario::RuleId rule);
    /// The user has left a form whose content never reached the school.
    void abandoned(const QString& notice);

private:
    void load(std::optional<RuleId> rule);
    void leaveDraft();
    void rebuildForm();
    void addStrengthFields(QFormLayout& form, const Rule& rule);
    void change(const std::function<void(Rule&)>& edit, bool reshapes);
    void storeDraft();
    [[nodiscard]] bool mayStoreDraft() const;
    void describeDraft();

    Document* document_;
    /// What the fields show.
    std::optional<Rule> draft_;
    /// What the school has. Empty for a rule that is being composed.
    std::optional<Rule> stored_;
    QLabel* sentence_;
    FeedbackLabel* feedback_;
    QScrollArea* area_;
    bool applying_ = false;
    /// The fields of a form that is being taken down may still report a change as they lose the focus.
    bool rebuilding_ = false;
};

} // namespace orario::ui
