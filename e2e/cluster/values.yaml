# A deleted pod hands its task back at once, so that its Spark Job is still there to adopt.
extraEnv:
  - { name: TARMAC_SHUTDOWN_S, value: '1' }

spark:
  deadlineSeconds: 600
  conf:
    spark.scheduler.maxRegisteredResourcesWaitingTime: 10min
    # Small data needs no planning again as it runs, and a JVM that lives for a minute no second compiler.
    spark.sql.adaptive.enabled: false
    spark.driver.extraJavaOptions: &shortLived -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC
    spark.executor.extraJavaOptions: *shortLived
