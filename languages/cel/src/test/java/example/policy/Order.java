package example.policy;

import java.math.BigDecimal;
import java.time.LocalDate;

record Order(BigDecimal total, LocalDate placed) {}
