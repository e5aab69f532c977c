!> Locates one event under one instruction, and writes all that the control card asks for.
module solutions
   use, intrinsic :: iso_fortran_env, only: output_unit
   use auxiliary_points, only: list_auxiliary_points
   use diagnostics, only: overflowing_field, sixty_minutes, source_above_station, endless_search
   use evaluation, only: data_set_t, trial_t, prepare
   use events, only: event_t
   use first_motions, only: plot_first_motions
   use magnitudes, only: magnitudes_of
   use missing_stations, only: list_missing_stations
   use outputs, only: outputs_t, full_detail, summary_detail
   use printed_origins, only: printed_origin
   use quality, only: quality_of
   use regression, only: fit_t
   use search, only: locate, iteration_cap
   use settings, only: instruction_t
   use station_tables, only: print_station_table
   use statistics, only: statistics_t
   use summaries, only: result_t, open_solution, summary_heading, summary_line, punch_line, in_words, &
      print_insufficient_data
   use text_lines, only: line_t, spelled
   use traces, only: tracer_t
   use weighting, only: least_readings
   implicit none(type, external)
   private
   public :: history_t, solve

   !> What the solutions of one event pass on.
   type :: history_t
      logical, allocatable :: is_outlier(:)  !! by card; the marks of P readings last into a run-again solution
      logical :: fell_short = .false.  !! some evaluation had too few readings
      type(result_t) :: last
   end type history_t

contains

   subroutine solve(out, set, event, instruction, tallies, history)
      type(outputs_t), intent(inout), target :: out
      type(data_set_t), intent(in), target :: set
      type(event_t), intent(in), target :: event
      type(instruction_t), intent(in) :: instruction
      type(statistics_t), intent(inout) :: tallies
      type(history_t), intent(inout) :: history

      type(tracer_t), allocatable :: tracer
      type(trial_t) :: trial
      logical :: completed

      call prepare(trial, set, event, instruction)
      if (allocated(history%is_outlier)) trial%is_outlier(:event%card_count) = history%is_outlier
      if (out%detail == full_detail .and. set%setup%print_level >= 1) then
         tracer = tracer_t(wants_working=set%setup%print_level >= 3, out=out, set=set, event=event)
      end if
      associate (result => history%last)
         result%instruction = instruction
         call locate(set, event, instruction, trial, result%solution, tracer)
         completed = result%solution%found
         if (completed) then
            call trial%find_azimuths(set%network)
            result%origin = printed_origin(set%network, event, trial%at)
            result%grade = quality_of(trial, result%solution%errors%error_km)
            result%sizes = magnitudes_of(set, event, trial)
            call report(out, set, event, trial, result, tracer)
            tallies%by_quality(result%grade%overall) = tallies%by_quality(result%grade%overall) + 1
            if (result%grade%overall <= set%setup%worst_counted_quality) call tallies%add_residuals(trial)
            if (out%detail == full_detail) call add_optional_reports(out, set, event, trial, result, completed)
            if (completed) out%previous_stamp = result%origin%stamp()
         else
            call say(out, spelled(event%date, 6)//' '//spelled(event%hour, 2)//':'//spelled(event%cards(1)%minute, 2)// &
               ' not located: '//failure_cause(trial))
         end if
      end associate
      if (.not. completed) call print_insufficient_data(out, set%network, event)
      history%fell_short = history%fell_short .or. .not. completed
      history%is_outlier = trial%is_outlier(:event%card_count)
   end subroutine solve

   pure function failure_cause(trial) result(words)
      type(trial_t), intent(in) :: trial
      character(len=:), allocatable :: words

      if (trial%used >= least_readings) then
         words = 'the arithmetic overflowed; check the model, the TEST values and the times'
      else
         words = spelled(trial%used)//' readings have weight at iteration '//spelled(trial%iteration)//', and 4 are needed'
      end if
   end function failure_cause

   subroutine report(out, set, event, trial, result, tracer)
      type(outputs_t), intent(inout), target :: out
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(in) :: trial
      type(result_t), intent(in) :: result
      type(tracer_t), intent(inout), optional :: tracer

      type(line_t) :: summary, punched
      type(fit_t) :: errors
      logical :: overflowed

      if (present(tracer)) then
         errors = result%solution%errors
         errors%held_depth = result%instruction%fixes_depth()
         call tracer%print_line(trial, result%origin, errors)
      else if (out%detail == full_detail) then
         call open_solution(out, set, result%origin)
      end if
      if (out%detail == full_detail) call out%print%skip(2)
      call out%print%put(summary_heading(result%origin))
      summary = summary_line(result, trial)
      ! With no station table to show it, the first card's remark follows here, so that a caller can tell whose line this is.
      if (out%detail == summary_detail) call summary%text(135, event%cards(1)%remark)
      call out%print%put(summary%chars(:summary%length))
      if (.not. out%quiet) call say(out, in_words(result, trial))
      if (set%setup%punch_mode /= 0) then
         punched = punch_line(result, event, trial)
         call out%punch_copy%put(punched%chars(:punched%length))
         call out%punch%put_line(punched)
      end if
      if (out%detail == summary_detail) return
      call print_station_table(out, set, event, trial, result%origin, result%sizes, overflowed)
      call warn_of_pitfalls(out, set, trial, result, summary, overflowed)
   end subroutine report

   !> The classic behaviour that is kept although it can mislead.
   subroutine warn_of_pitfalls(out, set, trial, result, summary, table_overflowed)
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(trial_t), intent(in) :: trial
      type(result_t), intent(in) :: result
      type(line_t), intent(in) :: summary
      logical, intent(in) :: table_overflowed

      integer :: below

      associate (line_number => result%instruction%line_number)
         if (summary%overflowed .or. table_overflowed) call out%warnings%warn(overflowing_field, line_number, &
            'a value of this solution is too wide for its field and is printed as asterisks')
         if (any([summary%chars(14:18), summary%chars(23:27), summary%chars(33:37)] == '60.00')) then
            call out%warnings%warn(sixty_minutes, line_number, 'minutes or seconds of this solution round up to 60.00')
         end if
         if (result%solution%capped) call out%warnings%warn(endless_search, line_number, &
            'the search was stopped after '//spelled(iteration_cap)//' iterations; check TEST(04) and TEST(11)')
         below = findloc(trial%receivers%points%depth_km > trial%at%depth_km .and. trial%rays%sine >= 0, .true., dim=1)
         if (below == 0 .or. out%true_take_off) return
         call out%warnings%warn(source_above_station, line_number, 'the source is above station '// &
            trim(adjustl(set%network%stations(trial%station(below))%name))// &
            ', whose AIN is above 90 although the ray leaves downward; --true-take-off prints the true angle')
      end associate
   end subroutine warn_of_pitfalls

   subroutine add_optional_reports(out, set, event, trial, result, completed)
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(trial_t), intent(inout) :: trial
      type(result_t), intent(in) :: result
      logical, intent(out) :: completed

      completed = .true.
      if (set%setup%missing_stations == 1) call list_missing_stations(out%print, set%network, event, trial, result)
      if (set%setup%least_first_motions >= 1 .or. result%instruction%use_s >= 5) then
         call plot_first_motions(out, set, event, trial, punch_line(result, event, trial))
      end if
      if (set%setup%auxiliary_rms == 1) then
         call list_auxiliary_points(out%print, set, result%instruction%fixes_solution(), trial, completed)
      end if
   end subroutine add_optional_reports

   subroutine say(out, words)
      type(outputs_t), intent(in) :: out
      character(len=*), intent(in) :: words

      integer :: status

      ! The results are in the files, so a closed standard output is no reason to stop.
      if (.not. out%quiet) write (output_unit, '(a)', iostat=status) words
   end subroutine say

end module solutions
