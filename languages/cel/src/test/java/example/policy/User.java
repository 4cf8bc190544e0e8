package example.policy;

import java.util.List;
import java.util.Optional;

record User(int age, String country, List<String> roles, Optional<String> nick) {}
