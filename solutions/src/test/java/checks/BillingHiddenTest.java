package checks;

import exercises.Billing;
import hashlab.grader.Points;
import java.util.List;
import org.junit.jupiter.api.Test;

class BillingHiddenTest {
  @Test
  @Points(3)
  void keepsLargeTotalsExact() {
    Cases.lists(
            List.of(
                new Billing.Sale<>("Aa", Integer.MAX_VALUE),
                new Billing.Sale<>("BB", Integer.MIN_VALUE)),
            3)
        .forEach(BillingTest::check);
  }
}
