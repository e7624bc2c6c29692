limits:
  - { type: sliding, limit: 2000, intervalMs: 100, headers: x-ratelimit }
faults:
  - { probability: 0.02, fault: { status: 503, retryAfter: 1 } }
  - { probability: 0.01, fault: { status: 504, when: late, lateMs: 5 } }
  - { probability: 0.01, fault: { delayMs: 1 } }
  - { probability: 0.002, fault: { network: reset, when: after } }
