-- Quartz stores its job by the name of the job's class.
UPDATE qrtz_job_details
SET job_class_name = 'dev.rayic.schedule.QuartzScheduler$DueDaysJob'
WHERE job_class_name = 'dev.rayic.schedule.Alarm$Wake';
